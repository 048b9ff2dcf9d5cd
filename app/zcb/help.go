package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"zerocalc/interp/fault"
	"zerocalc/interp/reference"
)

func helpCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "help [NAME]",
		Short:   "Show the usage of zcb or of a subcommand, or a function's signatures, meaning and example",
		Example: "  zcb help invNorm\n  zcb help regression",
		RunE:    help,
	}
}

func help(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return cmd.Root().Help()
	}
	word := strings.Join(args, " ")
	if sub, _, err := cmd.Root().Find(args); err == nil && sub.Name() == word {
		return sub.Help()
	}
	if err := describe(cmd.OutOrStdout(), word); err != nil {
		fmt.Fprintf(cmd.ErrOrStderr(), "ERROR %s: %s\n", fault.Of(err).Name, fault.Of(err).Detail)
		return errFailed
	}
	return nil
}

// describe writes the help of the built-in that a word names, or a line for each that it may mean.
func describe(out io.Writer, word string) error {
	found := reference.Find(word)
	switch len(found) {
	case 0:
		return fault.Newf(fault.Undefined, "no function or command is named %q", word)
	case 1:
		fmt.Fprintln(out, strings.Join(reference.Help(found[0]), "\n"))
	default:
		for _, b := range found {
			fmt.Fprintln(out, b.Usage()[0])
		}
	}
	return nil
}
