package emulator

import (
	"zerocalc/emulator/exchange"
	"zerocalc/interp"
	"zerocalc/interp/convert"
	"zerocalc/interp/fault"
)

// ExchangeDir returns the folder that is /exchange/, or "" if scripts are held in memory.
func (c *Calculator) ExchangeDir() string { return c.scripts.Dir() }

// Scripts returns the names of the scripts in alphabetical order. It waits for a computation to end or pause.
func (c *Calculator) Scripts() (names []string, err error) {
	err = c.wait(func() (err error) {
		names, err = c.scripts.List()
		return err
	})
	return names, err
}

// ExportScript returns a script in the handheld's bytes, or the first thing in
// it that the handheld lacks, with its line. It waits as Scripts does.
func (c *Calculator) ExportScript(name string) ([]byte, error) {
	var data []byte
	err := c.wait(func() (err error) {
		if err = c.engine.shell.Save(); err == nil {
			data, err = c.scripts.Read(name)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	source, err := interp.ReadScript(data)
	if err != nil {
		return nil, err
	}
	data, faults := convert.ToDevice(source.Text)
	if faults != nil {
		return nil, fault.Newf(faults[0].Name, "%s, line %d: %s", name, faults[0].Pos.Line, faults[0].Detail)
	}
	return data, nil
}

// loadScript copies a script into /exchange/, asking before it takes another's name.
func (c *Calculator) loadScript(path string) error {
	script, err := exchange.ReadScript(path)
	if err == nil {
		c.arrive(script)
	}
	return err
}

func (c *Calculator) arrive(script exchange.Script) {
	sh := c.engine.shell
	menu, shown := sh.Top().(*arrivals)
	if !shown {
		menu = &arrivals{shell: sh, folder: c.scripts}
	}
	// A running script has the keys, and its screens come and go, so nothing can be asked.
	running := sh.Asking() || sh.Interp.InScript()
	switch clashes := c.scripts.Clashes(script); {
	case !clashes:
		menu.took(c.scripts.Put(script))
	case running:
		sh.Tell("There is already a different " + script.Name + ", which is kept.")
		menu.took(c.scripts.PutBeside(script))
	default:
		menu.clashing = append(menu.clashing, script)
	}
	if c.engine.Changed(); !running {
		menu.update()
	}
}

func (c *Calculator) importScript(path string) (notes []string, err error) {
	imported, err := c.scripts.Import(path)
	if imported.Backup != "" {
		notes = append(notes, "the script that was named "+imported.Name+" is kept as "+imported.Backup)
	}
	return notes, err
}
