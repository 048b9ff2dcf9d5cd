package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"zerocalc/keypad"
)

func keysCommand(f *flags) *cobra.Command {
	var names []string
	for _, key := range keypad.All() {
		names = append(names, key.Name())
	}
	names = append(names, slices.Sorted(maps.Keys(keypad.CommandNames))...)
	return &cobra.Command{
		Use:     "keys KEY...",
		Short:   "Press keys, then print the text on the screen",
		Long:    "Press keys, then print the text on the screen. type:TEXT types on the computer's keyboard.\n\nKeys: " + strings.Join(names, " "),
		Example: "  zcb keys y= xt sq graph --screenshot parabola.png",
		RunE:    f.inSession(keys),
	}
}

func keys(s *session, words []string) error {
	err := s.open(nil)
	if err == nil {
		s.breakable(func() { err = s.calculator.Script(words) })
	}
	if err != nil {
		return err
	}
	for _, line := range s.calculator.Frame().Text {
		fmt.Fprintln(s.stdout, line)
	}
	return nil
}
