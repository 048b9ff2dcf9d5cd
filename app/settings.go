package app

import (
	"encoding/json"
	"os"
	"slices"

	"fyne.io/fyne/v2"
)

// settingsFile, in the data folder, holds the settings.
const settingsFile = "window.json"

// view is a way to show the calculator.
type view string

const (
	automatic  view = "automatic" // the keypad stands wherever the window's shape leaves room
	screenOnly view = "screen only"
	fullScreen view = "full screen"
)

// settings are what the window remembers. Sizes leave out the menu bar and the key history.
type settings struct {
	View           view
	Size           fyne.Size
	ScreenOnlySize fyne.Size
	KeyHistory     bool
}

func defaultSettings() settings {
	return settings{View: automatic, Size: defaultSize, ScreenOnlySize: bareSize(2)}
}

// readSettings gives the defaults for a file that is missing or damaged.
func readSettings(path string) settings {
	s := defaultSettings()
	data, err := os.ReadFile(path)
	if err != nil || json.Unmarshal(data, &s) != nil || !plausible(s.Size) || !plausible(s.ScreenOnlySize) ||
		!slices.Contains([]view{automatic, screenOnly, fullScreen}, s.View) {
		return defaultSettings()
	}
	return s
}

func plausible(size fyne.Size) bool {
	const least, most = 100, 8192
	return min(size.Width, size.Height) >= least && max(size.Width, size.Height) <= most
}

func (s *settings) write(path string) error {
	data, err := json.MarshalIndent(s, "", "\t")
	if err != nil {
		return err
	}
	return replaceFile(path, append(data, '\n'))
}

// size returns the size that the view keeps. Full screen has the one to come back to.
func (s *settings) size() *fyne.Size {
	if s.View == screenOnly {
		return &s.ScreenOnlySize
	}
	return &s.Size
}
