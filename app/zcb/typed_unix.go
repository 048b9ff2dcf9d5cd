//go:build unix

package main

import "golang.org/x/sys/unix"

// typed reports whether something has been typed at the terminal, without reading it.
func typed() bool {
	var stdin unix.FdSet
	stdin.Set(unix.Stdin)
	ready, err := unix.Select(unix.Stdin+1, &stdin, nil, nil, &unix.Timeval{})
	return err == nil && ready > 0
}
