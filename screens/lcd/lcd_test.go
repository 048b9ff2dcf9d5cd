package lcd

import (
	"slices"
	"strings"
	"testing"
)

func TestLinesReadInOrderWhatIsVisible(t *testing.T) {
	c := New(Light)
	ink := c.Theme.Ink
	c.Text(50, 22, "right", ink)
	c.Text(0, 22, "x̄⁻¹", ink)
	c.Small(110, 26, "small", ink)
	c.Small(2, 5, "BAR", ink)
	c.Text(0, 58, "covered", ink)
	c.Fill(Box(50, 58, 20, 18), c.Theme.Paper)
	c.Clip(Box(0, 76, 40, 18)).Text(0, 76, "clipped", ink)
	want := []string{"BAR", "x̄⁻¹   right small", "", "cover", "clip"}
	if got := c.Lines(); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestClipConfinesPixels(t *testing.T) {
	c := New(Light)
	inside := Box(13, 27, 21, 9)
	view := c.Clip(inside)
	view.Pill(Box(-5, -5, 400, 400), c.Theme.Panel)
	view.Text(-3, 20, "WWWWWWWW", c.Theme.Ink)
	view.Dashes(30, c.Theme.Rule)
	for y := range Height {
		for x := range Width {
			if painted := c.Image().RGBAAt(x, y) != c.Theme.Paper; painted != Box(x, y, 1, 1).In(inside) {
				t.Fatalf("pixel %d,%d: painted is %v", x, y, painted)
			}
		}
	}
}

func TestCuttingText(t *testing.T) {
	for _, test := range []struct {
		got  []string
		want string
	}{
		{Wrap("one two three", 7, 9), "one two|three"},
		{Wrap("abcdefghij k", 4, 9), "abcd|efgh|ij k"},
		{Wrap("aa bb cc dd ee", 5, 2), "aa bb|cc d…"},
		{Cut("a  b  c", 3, 9), "a  |b  |c"},
		{Cut("x̄x̄x̄x̄x̄", 2, 2), "x̄x̄|x̄…"},
		{[]string{Fit("θθθ", 3), Fit("θθθθ", 3)}, "θθθ|θθ…"},
	} {
		if got := strings.Join(test.got, "|"); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
