//go:build linux

package app

import (
	"testing"
	"time"

	"zerocalc/keypad"
)

func TestWindowWakesFromADoze(t *testing.T) {
	u := openWindow(t, 1)
	time.Sleep(2 * dozeAfter)
	u.types("6*7")
	u.strikes("Return", keypad.Enter)
	u.sees("42")
	time.Sleep(3 * dozeAfter)
	must(t, terminate(u.process))
}
