package shell

import (
	"zerocalc/interp/charset"
	"zerocalc/screens/lcd"
)

// GridTop is where the first of the 12 rows of text begins.
const GridTop = lcd.BarHeight + 2

// outputGrid holds the symbols that a script's Output put over the screen.
type outputGrid [lcd.Rows * lcd.Columns]string

// Output writes over whatever is shown, from a row and column that count from
// 1. Text runs on into the next row, and is cut at the end of the last.
func (s *Shell) Output(row, column int, text string) {
	cells := s.output[(row-1)*lcd.Columns+column-1:]
	text, _ = lcd.Slice(text, 0, len(cells))
	copy(cells, charset.Split(text))
	s.Device.Changed()
}

// ClearOutput erases what Output wrote.
func (s *Shell) ClearOutput() {
	s.output = outputGrid{}
	s.Device.Changed()
}

func (g *outputGrid) draw(c *lcd.Canvas) {
	for i, symbol := range g {
		if symbol != "" {
			x, y := i%lcd.Columns*lcd.CellWidth, GridTop+i/lcd.Columns*lcd.CellHeight
			c.Fill(lcd.Box(x, y, lcd.CellWidth, lcd.CellHeight), c.Theme.Paper)
			c.Text(x, y, symbol, c.Theme.Ink)
		}
	}
}
