package main

import (
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"zerocalc/emulator/exchange"
	"zerocalc/interp/builtin"
)

func runCommand(f *flags) *cobra.Command {
	return &cobra.Command{
		Use:   "run FILE",
		Short: "Run a script",
		Long: "Run a script. Disp prints a line for each value. Input and Prompt read lines of standard\n" +
			"input, getKey reads key names from it, and Pause does not wait. call looks in the script's folder.",
		Args: cobra.ExactArgs(1),
		RunE: f.inSession(run),
	}
}

func run(s *session, args []string) error {
	path := args[0]
	dir, main := filepath.Dir(path), strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	data, err := exchange.ReadFile(path)
	var beside *exchange.Folder
	if err == nil {
		beside, err = exchange.Open(dir)
	}
	if err != nil {
		s.report(err)
		return nil
	}
	s.scriptPath = func(name string) string {
		if name == main {
			return path
		}
		return filepath.Join(dir, name+".zcb")
	}
	err = s.open(func(host builtin.Host) builtin.Host {
		host.Programs = searchPath{beside, host.Programs}
		return s.terminal.over(host)
	})
	if err != nil {
		return err
	}
	s.breakable(func() {
		notes, err := s.calculator.Run(main, data)
		s.report(err)
		s.note(notes)
	})
	return nil
}

// searchPath finds a script beside the one that runs, or else in /exchange/.
type searchPath struct{ beside, exchange builtin.Programs }

func (p searchPath) folder(name string) builtin.Programs {
	if p.beside.Exists(name) {
		return p.beside
	}
	return p.exchange
}

func (p searchPath) Read(name string) ([]byte, error) { return p.folder(name).Read(name) }
func (p searchPath) Exists(name string) bool          { return p.folder(name).Exists(name) }
func (p searchPath) Delete(name string) error         { return p.folder(name).Delete(name) }
