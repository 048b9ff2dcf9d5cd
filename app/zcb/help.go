package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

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
	found := reference.Find(word)
	switch len(found) {
	case 0:
		fmt.Fprintf(cmd.ErrOrStderr(), "ERROR UNDEFINED: no function or command is named %q\n", word)
		return errFailed
	case 1:
		fmt.Fprintln(cmd.OutOrStdout(), strings.Join(reference.Help(found[0]), "\n"))
	default:
		for _, b := range found {
			fmt.Fprintln(cmd.OutOrStdout(), b.Usage()[0])
		}
	}
	return nil
}
