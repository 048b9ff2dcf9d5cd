// Zcb is the calculator with no window: it evaluates lines, runs and checks
// scripts, and presses keys. Each subcommand has a file of its own; session.go
// opens the calculator that they share, and terminal.go is a script's console.
// With no subcommand it is the prompt of prompt.go, whose lines editor.go reads.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"zerocalc/assets"
)

// The exit statuses.
const (
	exitFailed    = 1
	exitWrongCall = 2
)

// errFailed ends a command that has already reported what went wrong. Any
// other error is a wrong call.
var errFailed = errors.New("failed")

func main() { os.Exit(zcb(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

// zcb runs one call of the command, and returns its exit status.
func zcb(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	var flags flags
	root := &cobra.Command{
		Use:     "zcb",
		Short:   "The zerocalc graphing calculator, with no window",
		Long:    "The zerocalc graphing calculator, with no window. With no command, zcb is a prompt; with piped input, it is eval.",
		Version: assets.Version,
		Args:    cobra.NoArgs,
		RunE:    flags.inSession(prompt),

		SilenceUsage: true, SilenceErrors: true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
	}
	flags.register(root)
	root.AddCommand(evalCommand(&flags), runCommand(&flags), keysCommand(&flags), checkCommand(&flags))
	root.AddCommand(convertCommand(&flags), exportCommand(&flags))
	root.SetHelpCommand(helpCommand())
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	root.SetArgs(flagsFirst(root, args))

	switch err := root.Execute(); {
	case err == nil:
		return 0
	case errors.Is(err, errFailed):
		return exitFailed
	default:
		fmt.Fprintf(stderr, "zcb: %v\nRun 'zcb help' for usage.\n", err)
		return exitWrongCall
	}
}

// flagsFirst puts eval's lines after a "--", so that -2^2 is not taken for a flag.
func flagsFirst(root *cobra.Command, args []string) []string {
	if len(args) == 0 || args[0] != "eval" {
		return append([]string{}, args...) // with nil, cobra would read os.Args
	}
	var flags, lines []string
	for i := 1; i < len(args); i++ {
		name, long := strings.CutPrefix(args[i], "--")
		switch flag := root.PersistentFlags().Lookup(name); {
		case long && name == "":
			lines, i = append(lines, args[i+1:]...), len(args)
		case !long || name[0] < 'a' || name[0] > 'z':
			lines = append(lines, args[i])
		case flag == nil || flag.NoOptDefVal != "":
			flags = append(flags, args[i])
		case i+1 == len(args):
			return []string{args[0], args[i]} // cobra says that the value is missing
		default:
			flags, i = append(flags, args[i], args[i+1]), i+1
		}
	}
	return slices.Concat(args[:1], flags, []string{"--"}, lines)
}
