// Zerocalc is a desktop emulator of the Zero graphing calculator.
package main

import (
	"os"

	"zerocalc/app"
)

func main() {
	os.Exit(app.Main(os.Args[1:], os.Stdout, os.Stderr))
}
