// Empty opens a Fyne window of zerocalc's size with nothing in it, to measure zerocalc's start against.
package main

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
)

func main() {
	window := app.NewWithID("").NewWindow("empty")
	window.Resize(fyne.NewSize(1144, 658))
	window.ShowAndRun()
}
