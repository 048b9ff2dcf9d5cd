//go:build linux

package app

import (
	"flag"
	"image"
	"os"
	"path/filepath"
	"testing"

	"zerocalc/keypad"
)

var screenshot = flag.String("screenshot", "", "save the window of TestWindowGraphs in this PNG `file`")

func TestWindowTakesClicks(t *testing.T) {
	u := openWindow(t, 1)
	u.click(keypad.Digit2, keypad.Plus, keypad.Digit3, keypad.Multiply, keypad.Digit4, keypad.Enter)
	u.sees("14")
	u.seesKey(keypad.Enter, keyState{hovered: true})

	u.click(keypad.Second, keypad.Square, keypad.Digit1, keypad.Digit4, keypad.Digit4, keypad.CloseParen, keypad.Enter)
	u.sees("12")

	u.click(keypad.Alpha)
	u.seesKey(keypad.Alpha, keyState{latched: true})
	u.click(keypad.Math)
	u.seesKey(keypad.Alpha, keyState{})

	// Held, left runs to the start of the line.
	u.types("+56789")
	u.pointAt(keypad.Left)
	u.xdotool("mousedown", 1)
	u.twin.Do(keypad.CmdHome)
	u.sees("A+56789")
	u.xdotool("mouseup", 1)

	// A tall window has the keys under the LCD.
	u.size = image.Pt(440, 900)
	u.xdotool("windowsize", u.window, u.size.X, u.size.Y)
	u.sees()
	u.click(keypad.Clear, keypad.Digit9, keypad.Square, keypad.Enter)
	u.sees("81")
}

// The scale is one at which Fyne's units do not fall on whole pixels.
func TestWindowTakesTyping(t *testing.T) {
	u := openWindow(t, 1.3)
	u.types("(12+30)*2^3") // Shift+8 must give * and not 8 as well
	u.strikes("Return", keypad.Enter)
	u.sees("336")

	u.strikes("alt+l", keypad.Log)
	u.types("10000x")
	u.commands("BackSpace", keypad.CmdBackspace)
	u.types(")")
	u.strikes("KP_Enter", keypad.Enter)
	u.sees("4")

	u.strikes("F6", keypad.Second)
	u.strikes("asciicircum", keypad.Power)
	u.strikes("Return", keypad.Enter)
	u.sees("π", "3.141592654")

	u.commands("Tab", keypad.CmdTab) // must not take the focus away
	u.commands("Escape", keypad.CmdEscape)
	u.commands("Escape", keypad.CmdEscape)
	u.types("7*6")
	u.commands("Home", keypad.CmdHome)
	u.strikes("Delete", keypad.Del)
	u.types("9")
	u.strikes("Return", keypad.Enter)
	u.sees("54")

	// Nor must a click on the empty part of the menu bar.
	u.xdotool("mousemove", u.lcd.X+300, u.lcd.Y-int((u.layout().lcd.y+menuBarHeight/2)*u.scale), "click", 1)
	u.types("5*5")
	u.strikes("Return", keypad.Enter)
	u.sees("25")
}

func TestWindowRunsAFileArgumentAndEndsOnSIGTERM(t *testing.T) {
	script := filepath.Join(t.TempDir(), "SPIN.zcb")
	must(t, os.WriteFile(script, []byte("Disp 6*7\nInput(A)\n"), 0o600))
	u := openWindow(t, 1, script)
	u.click(keypad.Enter) // Run
	u.sees("42")
	must(t, terminate(u.process))
}

func TestWindowGraphs(t *testing.T) {
	u := openWindow(t, 1)
	u.strikes("F1", keypad.YEquals)
	for _, function := range []string{"X^2/4-6", "5sin(X)"} {
		u.types(function)
		u.strikes("Return", keypad.Enter)
	}
	u.strikes("F5", keypad.Graph)
	u.sees()
	if !blueNear(u.twin.Frame().Image, image.Pt(223, 138)) { // in a window of ±10
		t.Error("Y₁ does not pass through (4,-2)")
	}
	screen := u.seesKey(keypad.Graph, keyState{})

	if *screenshot != "" {
		var origin image.Point // with no window manager, the window is in the corner
		savePNG(t, *screenshot, screen.SubImage(image.Rectangle{origin, u.size}))
	}
}

func blueNear(lcd *image.RGBA, p image.Point) bool {
	for y := p.Y - 2; y <= p.Y+2; y++ {
		if c := lcd.RGBAAt(p.X, y); c.B > 200 && c.R < 60 && c.G < 60 {
			return true
		}
	}
	return false
}
