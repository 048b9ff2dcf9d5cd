package main

import "golang.org/x/sys/windows"

// A console's handle is also ready after a key's release; _kbhit counts only presses.
var kbhit = windows.NewLazySystemDLL("msvcrt.dll").NewProc("_kbhit")

// typed reports whether something has been typed at the terminal, without reading it.
func typed() bool {
	hit, _, _ := kbhit.Call()
	return int32(hit) != 0
}
