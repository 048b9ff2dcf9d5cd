package builtin

import (
	"slices"

	"zerocalc/interp/fault"
	"zerocalc/interp/value"
)

func init() {
	matrix, factor := of("matrix", value.Matr), number("factor")
	register(
		&Builtin{
			Name: "rowSwap", Menus: Places{MatrixMathMenu: 13},
			Signatures: takes(rowOperation(0, swapRows), matrix, dec("rowA"), dec("rowB")),
			Help:       "The matrix with two rows exchanged.",
			Example:    Example{"rowSwap([[1,2][3,4]],1,2)", "[[3,4][1,2]]"},
		},
		&Builtin{
			Name: "row+", Menus: Places{MatrixMathMenu: 14},
			Signatures: takes(rowOperation(0, addRow), matrix, dec("rowA"), dec("rowB")),
			Help:       "The matrix with rowA added to rowB.",
			Example:    Example{"row+([[1,2][3,4]],1,2)", "[[1,2][4,6]]"},
		},
		&Builtin{
			Name: "*row", Menus: Places{MatrixMathMenu: 15},
			Signatures: takes(rowOperation(1, scaleRow), factor, matrix, dec("row")),
			Help:       "The matrix with one row multiplied by the factor.",
			Example:    Example{"*row(5,[[1,2][3,4]],2)", "[[1,2][15,20]]"},
		},
		&Builtin{
			Name: "*row+", Menus: Places{MatrixMathMenu: 16},
			Signatures: takes(rowOperation(1, addScaledRow), factor, matrix, dec("rowA"), dec("rowB")),
			Help:       "The matrix with the factor times rowA added to rowB.",
			Example:    Example{"*row+(-3,[[1,2][3,4]],1,2)", "[[1,2][0,-2]]"},
		},
	)
}

// rowOperation copies the matrix that is argument at, and lets change work on
// the rows of the copy that the arguments after it number.
func rowOperation(at int, change func(c *Call, rows [][]value.Value)) Run {
	return func(c *Call) (value.Value, error) {
		height, width := c.Args[at].Size()
		elems := slices.Clone(c.Args[at].Elements())
		var rows [][]value.Value
		for i := at + 1; i < len(c.Args); i++ {
			row, err := c.Int(i, fault.DataType)
			if err != nil {
				return value.Value{}, err
			}
			if row < 1 || row > height {
				return value.Value{}, c.Fail(fault.InvalidDimension, i, "must be from 1 to %d, the height of the matrix", height)
			}
			rows = append(rows, elems[(row-1)*width:row*width])
		}
		change(c, rows)
		return value.NewMatrix(width, elems), nil
	}
}

func swapRows(_ *Call, rows [][]value.Value) {
	for j := range rows[0] {
		rows[0][j], rows[1][j] = rows[1][j], rows[0][j]
	}
}

func addRow(_ *Call, rows [][]value.Value) { addMultipleOfRow(value.Int(1), rows[0], rows[1]) }

func addScaledRow(c *Call, rows [][]value.Value) { addMultipleOfRow(c.Args[0], rows[0], rows[1]) }

func addMultipleOfRow(factor value.Value, from, to []value.Value) {
	for j, x := range from {
		to[j] = value.Complex(factor.Complex().Mul(x.Complex()).Add(to[j].Complex())).Inherit(factor, x, to[j])
	}
}

func scaleRow(c *Call, rows [][]value.Value) {
	for j, x := range rows[0] {
		rows[0][j] = value.Complex(c.Args[0].Complex().Mul(x.Complex())).Inherit(c.Args[0], x)
	}
}
