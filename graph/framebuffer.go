package graph

// The framebuffer's size in pixels.
const (
	Width  = 320
	Height = 195
)

// Framebuffer is a picture of Colors, row after row. Its zero value is blank,
// and painting outside it does nothing.
type Framebuffer [Width * Height]uint8

func inside(x, y int) bool { return uint(x) < Width && uint(y) < Height }

// At returns the colour of a pixel.
func (f *Framebuffer) At(x, y int) Color {
	if !inside(x, y) {
		return Background
	}
	return Color(f[y*Width+x])
}

// Set paints a pixel. A tint does not cover a line.
func (f *Framebuffer) Set(x, y int, c Color) {
	if inside(x, y) && (!c.IsTint() || !f.At(x, y).isLine()) {
		f[y*Width+x] = uint8(c)
	}
}

func (c Color) isLine() bool { return c != Background && c != Erased && c != Grid && !c.IsTint() }

// Cover paints a layer over f. The layer's Background is clear, and its tints
// do not cover lines.
func (f *Framebuffer) Cover(layer *Framebuffer) {
	for i, c := range layer {
		if c != 0 && (!Color(c).IsTint() || !Color(f[i]).isLine()) {
			f[i] = c
		}
	}
}
