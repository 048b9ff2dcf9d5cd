package app

import (
	"errors"
	"fmt"
	"os"
	"runtime"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/theme"

	"zerocalc/assets"
	"zerocalc/emulator"
)

// FyneApp.toml repeats these for Fyne's packaging tool; `go build` does not read that file.
const (
	appID   = "org.zerocalc.zerocalc"
	appName = "zerocalc"
)

var errNoDisplay = errors.New("there is no display to open the window on; zcb is the same calculator in a terminal")

// window is the desktop window around one running calculator.
type window struct {
	fyne.Window
	calc     *emulator.Calculator
	handheld *handheld
}

// runWindow shows the calculator kept in dataDir, with files loaded, until the user quits.
func runWindow(dataDir string, files []string) error {
	frame, err := newFyneWindow()
	if err != nil {
		return err
	}
	w := &window{Window: frame}
	w.calc, err = emulator.Open(emulator.Options{DataDir: dataDir, OnFrame: coalesced(w.repaint)})
	if err != nil {
		return err
	}
	w.fill()
	for _, path := range files {
		w.calc.Load(path)
	}
	w.handheld.plate.paintAhead(defaultSize)
	defer mainThread.dozeWhenIdle(w.Canvas())()
	// Fyne ends this on SIGTERM and Ctrl+C too, but calls no close handler then.
	w.ShowAndRun()
	return w.calc.Close()
}

// newFyneWindow starts Fyne, which panics if it cannot reach a display.
func newFyneWindow() (w fyne.Window, err error) {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" {
		return nil, errNoDisplay
	}
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w (%v)", errNoDisplay, cause)
		}
	}()
	fyneapp.SetMetadata(fyne.AppMetadata{
		ID:         appID,
		Name:       appName,
		Version:    assets.Version,
		Icon:       fyne.NewStaticResource("icon.png", assets.Icon),
		Migrations: map[string]bool{"fyneDo": true},
	})
	a := fyneapp.NewWithID(appID)
	a.Settings().SetTheme(darkTheme{theme.DefaultTheme()})
	warmFont(a.Driver())
	return a.NewWindow(appName), nil
}

func (w *window) fill() {
	w.handheld = newHandheld(w.calc, w.Canvas())
	w.SetPadded(false)
	w.SetMainMenu(w.mainMenu())
	w.SetContent(w.handheld)
	w.Resize(defaultSize.AddWidthHeight(0, menuBarHeight))
	w.SetOnDropped(func(_ fyne.Position, files []fyne.URI) {
		for _, file := range files {
			w.calc.Load(file.Path())
		}
	})
	w.repaint()
	w.handheld.takeFocus()

	lifecycle := fyne.CurrentApp().Lifecycle()
	lifecycle.SetOnStarted(func() {
		fontLoading.Wait()
		w.handheld.Refresh() // only now is the screen's scale known
	})
	lifecycle.SetOnEnteredForeground(w.closeMenu)
}

func (w *window) repaint() { w.handheld.show(w.calc.Frame()) }
