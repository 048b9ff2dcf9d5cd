package app

import (
	"math"
	"testing"

	"fyne.io/fyne/v2"

	"zerocalc/keypad"
)

func (b box) overlaps(c box) bool {
	return b.x < c.x+c.w && c.x < b.x+b.w && b.y < c.y+c.h && c.y < b.y+b.h
}

func (b box) holds(c box) bool {
	return b.contains(fyne.NewPos(c.x, c.y)) && b.contains(fyne.NewPos(c.x+c.w, c.y+c.h))
}

func TestArrangement(t *testing.T) {
	for _, c := range []struct {
		size  fyne.Size
		scale float32
		zoom  int
		wide  bool
	}{
		{defaultSize, 1, 2, true},
		{defaultSize, 1.5, 3, true},
		{defaultSize, 2, 4, true},
		{fyne.NewSize(1366, 640), 1, 2, true},
		{fyne.NewSize(1920, 1000), 1, 3, true},
		{fyne.NewSize(760, 460), 1, 1, true},
		{fyne.NewSize(420, 830), 1, 1, false},
		{fyne.NewSize(720, 1100), 1, 2, false},
	} {
		l := arrange(c.size, c.scale)
		if wide := l.grid.x > l.lcd.x+l.lcd.w; l.zoom != c.zoom || wide != c.wide {
			t.Errorf("%v at scale %v: zoom %d, wide %v; want %d, %v", c.size, c.scale, l.zoom, wide, c.zoom, c.wide)
		}
	}
}

func TestSmallWindowShowsTheLCDAlone(t *testing.T) {
	if l := arrange(minSize, 1); l.hasKeys() || l.zoom != 1 || l.keyAt(fyne.Position{}) != keypad.None {
		t.Errorf("got %+v", l)
	}
}

func TestDefaultSizeFitsASmallLaptop(t *testing.T) {
	const titleBar, taskBar = 37, 48
	if defaultSize.Width > 1366 || defaultSize.Height+menuBarHeight+titleBar+taskBar > 768 {
		t.Errorf("%v does not fit 1366×768", defaultSize)
	}
}

func TestEverySizeIsUsable(t *testing.T) {
	for _, scale := range []float32{1, 1.25, 1.3, 2} {
		for w := minSize.Width; w < 2600; w += 97 {
			for h := minSize.Height; h < 1600; h += 83 {
				if why := flaw(arrange(fyne.NewSize(w, h), scale)); why != "" {
					t.Fatalf("%v×%v at scale %v: %s", w, h, scale, why)
				}
			}
		}
	}
}

// flaw returns the first thing wrong with a layout.
func flaw(l layout) string {
	whole := func(v float32) bool { return math.Abs(float64(v-snap(v, l.scale))) < 0.01 }
	if math.Abs(float64(l.lcd.w*l.scale)-float64(l.zoom*lcdWidth)) > 0.01 || !whole(l.lcd.x) || !whole(l.lcd.y) {
		return "the LCD is off the device's pixels"
	}
	if !l.body.holds(l.bezel) || !l.bezel.holds(l.lcd) {
		return "the LCD sticks out"
	}
	if !l.hasKeys() {
		return ""
	}
	for _, k := range keypad.All() {
		if l.keyAt(l.centre(k)) != k {
			return "a click misses " + k.Name()
		}
		if k.Group() == keypad.GroupArrow {
			continue
		}
		if c := l.keycap(k); !l.body.holds(c) || c.overlaps(l.bezel) || c.overlaps(l.pad()) || c.h <= 0 {
			return k.Name() + " is out of place"
		}
	}
	if l.keyAt(l.lcd.centre()) != keypad.None || l.keyAt(l.pad().centre()) != keypad.None {
		return "a click beside the keys presses one"
	}
	return ""
}

func TestBareViewWastesNoRoom(t *testing.T) {
	for _, c := range []struct {
		size  fyne.Size
		scale float32
		zoom  int
	}{
		{fyne.NewSize(640, 480+menuShadow), 1, 2},
		{fyne.NewSize(639, 600), 1, 1},
		{bareSize(2), 1.5, 3},
		{fyne.NewSize(1024, 768-menuBarHeight), 1, 3},
		{fyne.NewSize(1920, 1080-menuBarHeight), 1, 4},
	} {
		l := arrangeBare(c.size, c.scale)
		if corner := l.lcdPixel(fyne.NewPos(l.lcd.x+l.lcd.w-1/c.scale, l.lcd.y)); l.zoom != c.zoom || l.hasKeys() || corner.X != lcdWidth-1 || corner.Y != 0 {
			t.Errorf("%v at scale %v: zoom %d, want %d; the corner is %v", c.size, c.scale, l.zoom, c.zoom, corner)
		}
	}
}
