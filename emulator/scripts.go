package emulator

// loadScript copies a script into /exchange/.
func (c *Calculator) loadScript(path string) error {
	imported, err := c.scripts.Import(path)
	if err != nil {
		return err
	}
	message := "Loaded " + imported.Name + ". Press prgm to run it."
	if imported.Backup != "" {
		message += " The script that had this name is kept as " + imported.Backup + "."
	}
	c.engine.shell.Tell(message)
	return nil
}

func (c *Calculator) importScript(path string) (notes []string, err error) {
	imported, err := c.scripts.Import(path)
	if imported.Backup != "" {
		notes = append(notes, "the script that was named "+imported.Name+" is kept as "+imported.Backup)
	}
	return notes, err
}
