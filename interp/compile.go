package interp

import (
	"slices"

	"zerocalc/interp/builtin"
	"zerocalc/interp/fault"
	"zerocalc/interp/memory"
	"zerocalc/interp/num"
	"zerocalc/interp/ops"
	"zerocalc/interp/syntax"
	"zerocalc/interp/value"
)

// code is a compiled statement or expression.
type code = func() (value.Value, error)

// compiler turns the tree of one text into closures. It never fails: a fault
// that it finds becomes code that reports it, so a script runs up to there.
type compiler struct {
	*Interp
	syntax.Options
	text string
	// owner is the Y-function whose text this is, if it is one's.
	owner *memory.Variable
	// faults and calls list the faults found and the built-ins called, for Check.
	faults []error
	calls  []callSite
	// warnings are the notes on a script, which come each time it runs.
	warnings []string
	// stored is kept by stores.
	stored map[string]bool
	// mentions is what the text's value may depend on.
	mentions mentions
	// sampled is set while compiling what may be an integrand.
	sampled bool
}

type callSite struct {
	name      *syntax.Name
	arguments int
}

// variable returns the variable of a name that the text uses.
func (c *compiler) variable(name string) *memory.Variable { return c.mention(c.Mem.Var(name)) }

func (c *compiler) mention(v *memory.Variable) *memory.Variable {
	if c.mentions.variables != nil {
		c.mentions.variables[v] = true
	}
	return v
}

// stores reports whether the text stores to the name anywhere.
func (c *compiler) stores(name string) bool {
	if c.stored == nil {
		c.stored = map[string]bool{}
		previous := syntax.EOF
		for _, token := range syntax.Scan(c.text, c.Options) {
			if previous == syntax.Store || previous == syntax.For {
				c.stored[token.Text] = true
			}
			previous = token.Kind
		}
	}
	return c.stored[name]
}

func (in *Interp) compiler(text string, script bool) *compiler {
	return &compiler{Interp: in, Options: in.Syntax(script), text: text}
}

func (c *compiler) program(program *syntax.Program) compiled {
	return compiled{run: c.block(program.Stmts), depth: program.Depth, script: c.Script, mentions: &c.mentions}
}

// compileExpression compiles text that must have a value.
func (in *Interp) compileExpression(text string, script bool, owner *memory.Variable) (compiled, error) {
	program, err := syntax.ParseStatement(text, in.Syntax(script))
	if err != nil {
		return compiled{}, err
	}
	c := in.compiler(text, script)
	c.owner, c.mentions.variables, c.sampled = owner, map[*memory.Variable]bool{}, true
	switch stmt := program.Stmts[0].(type) {
	case *syntax.CommandStmt:
		if !c.mayBeVariable(stmt) {
			err = fault.Newf(fault.Invalid, "%s is a command, and a value is needed here", stmt.Name.Text)
		}
	case *syntax.CallStmt:
		err = fault.New(fault.Invalid, "a script cannot be called here")
	}
	return c.program(program), fault.At(err, program.Stmts[0].Where().Pos)
}

func constant(x value.Value) code {
	return func() (value.Value, error) { return x, nil }
}

// failing returns code that reports err at pos.
func (c *compiler) failing(err error, pos fault.Pos) code {
	err = fault.At(err, pos)
	c.faults = append(c.faults, err)
	return func() (value.Value, error) { return value.Value{}, err }
}

// placed gives pos to those errors of run that have no place yet.
func placed(run code, pos fault.Pos) code {
	return func() (value.Value, error) {
		x, err := run()
		if err != nil {
			return x, fault.At(err, pos)
		}
		return x, nil
	}
}

// then returns code that applies f to the value of operand.
func then(operand code, pos fault.Pos, f func(value.Value) (value.Value, error)) code {
	return func() (value.Value, error) {
		x, err := operand()
		if err != nil {
			return x, err
		}
		if x, err = f(x); err != nil {
			return x, fault.At(err, pos)
		}
		return x, nil
	}
}

func (c *compiler) expr(node syntax.Expr) code {
	switch node := node.(type) {
	case *syntax.NumberLit:
		x, err := value.Real(num.MustParse(node.Text)).Limit()
		return c.literal(x, err, node.Pos)
	case *syntax.MixedLit:
		x, err := ops.MixedNumber(num.MustParse(node.Whole), num.MustParse(node.Numerator), num.MustParse(node.Denominator))
		return c.literal(x, err, node.Pos)
	case *syntax.StringLit:
		x, err := value.String(node.Text).Limit()
		return c.literal(x, err, node.Pos)
	case *syntax.ImaginaryUnit:
		return constant(imaginaryUnit)
	case *syntax.Name:
		return c.name(node)
	case *syntax.Call:
		return c.call(node)
	case *syntax.Group:
		return c.expr(node.X)
	case *syntax.ListLit:
		return c.array(node.Elements, node.Pos, value.NewList)
	case *syntax.MatrixLit:
		return c.matrix(node)
	case *syntax.Unary:
		if node.Op == syntax.Not {
			return then(c.expr(node.X), node.Pos, ops.Not)
		}
		return then(c.expr(node.X), node.Pos, ops.Negate)
	case *syntax.Chain:
		return c.chain(node)
	case *syntax.Converted:
		env, conversion := c.env, node.Conversion
		return then(c.expr(node.X), node.At, func(x value.Value) (value.Value, error) { return env.Convert(x, conversion) })
	}
	return c.failing(fault.New(fault.Syntax, "this is no expression"), node.Where().Pos)
}

var imaginaryUnit = value.Complex(num.Complex{Im: num.One})

// operand compiles an expression, with a shortcut if it is a number or a plain variable.
func (c *compiler) operand(node syntax.Expr) builtin.Operand {
	faults := len(c.faults)
	operand := builtin.Operand{Eval: c.expr(node)}
	if len(c.faults) > faults {
		return operand
	}
	switch node := node.(type) {
	case *syntax.NumberLit:
		x, _ := operand.Eval() // it has no fault
		operand.Slot = memory.Literal(x)
	case *syntax.Name:
		noted := !c.Script && slices.Contains(usualNames, node.Text)
		if v := c.own(node.Text); v.Class == memory.General && !noted && c.reserved(node.Text) == nil {
			operand.Slot = v
		}
	}
	return operand
}

func (c *compiler) exprs(nodes []syntax.Expr) []code {
	codes := make([]code, len(nodes))
	for i, node := range nodes {
		codes[i] = c.expr(node)
	}
	return codes
}

func (c *compiler) literal(x value.Value, err error, pos fault.Pos) code {
	if err != nil {
		return c.failing(err, pos)
	}
	return constant(x)
}

func (c *compiler) matrix(node *syntax.MatrixLit) code {
	var cells []syntax.Expr
	columns := len(node.Rows[0])
	for i, row := range node.Rows {
		if len(row) != columns {
			err := fault.Newf(fault.InvalidDimension, "row 1 has %d elements, but row %d has %d", columns, i+1, len(row))
			return c.failing(err, row[0].Where().Pos)
		}
		cells = append(cells, row...)
	}
	return c.array(cells, node.Pos, func(elems []value.Value) value.Value { return value.NewMatrix(columns, elems) })
}

// array compiles the elements of a list or matrix, which build puts together.
func (c *compiler) array(nodes []syntax.Expr, pos fault.Pos, build func([]value.Value) value.Value) code {
	if err := value.CheckSize(len(nodes), 1); err != nil {
		return c.failing(err, pos)
	}
	elements := c.exprs(nodes)
	return func() (value.Value, error) {
		elems := make([]value.Value, len(elements))
		for i, element := range elements {
			x, err := element()
			if err == nil && !x.Is(value.Number) {
				err = fault.Newf(fault.DataType, "an element must be a number, not %s", x.Kind())
			}
			if err != nil {
				return x, fault.At(err, nodes[i].Where().Pos)
			}
			elems[i] = x
		}
		return build(elems), nil
	}
}

// piecewise makes code tell fnInt that it may have a corner or a jump. Elsewhere it costs nothing.
func (c *compiler) piecewise(run code) code {
	if !c.sampled {
		return run
	}
	env := c.env
	return func() (value.Value, error) {
		env.Piecewise = true
		return run()
	}
}
