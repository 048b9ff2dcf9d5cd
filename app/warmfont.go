package app

import (
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// fontLoading is busy while the menu bar's font loads. Fyne's font caches have no
// locks, so the UI thread waits for it before it measures text or starts its loop.
var fontLoading sync.WaitGroup

// warmFont has Fyne scan the system's fonts and load its own on another core, while the window is being made.
func warmFont(d fyne.Driver) {
	fontLoading.Go(func() { d.RenderedTextSize(appName, 1, fyne.TextStyle{}, nil) })
}

// Size is where the UI thread waits for the font: a widget asks for the size of its text before it measures any.
func (t darkTheme) Size(name fyne.ThemeSizeName) float32 {
	if name == theme.SizeNameText {
		fontLoading.Wait()
	}
	return t.Theme.Size(name)
}
