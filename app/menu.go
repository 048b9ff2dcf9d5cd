package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/driver/desktop"
)

// menuBarHeight is about what Fyne's menu bar takes from the window.
const menuBarHeight = 28

func (w *window) mainMenu() *fyne.MainMenu {
	quit := menuItem("Quit", fyne.KeyQ, fyne.CurrentApp().Quit)
	quit.IsQuit = true
	return fyne.NewMainMenu(
		fyne.NewMenu("File", menuItem("Open…", fyne.KeyO, w.chooseFile), fyne.NewMenuItemSeparator(), quit),
	)
}

// menuItem returns an item whose shortcut is key with Ctrl, or with Command on macOS.
func menuItem(label string, key fyne.KeyName, action func()) *fyne.MenuItem {
	item := fyne.NewMenuItem(label, action)
	item.Shortcut = &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
	return item
}

// closeMenu is for the return from Alt+Tab, whose Alt Fyne takes as a call for the menu.
func (w *window) closeMenu() {
	if c, ok := w.Canvas().(interface{ DismissMenu() bool }); ok {
		c.DismissMenu()
	}
}

// chooseFile asks for a file and loads it, unless a dialog is open already.
func (w *window) chooseFile() {
	if w.Canvas().Overlays().Top() != nil {
		return
	}
	chooser := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		switch {
		case err != nil:
			dialog.ShowError(err, w.Window)
		case file != nil:
			file.Close()
			w.calc.Load(file.URI().Path())
		}
	}, w.Window)
	w.Canvas().SetOnTypedKey(func(e *fyne.KeyEvent) {
		if e.Name == fyne.KeyEscape {
			chooser.Hide()
		}
	})
	chooser.SetOnClosed(func() { w.Canvas().SetOnTypedKey(nil) })
	chooser.Show()
	size := w.Canvas().Size()
	chooser.Resize(fyne.NewSize(0.8*size.Width, 0.85*size.Height))
}
