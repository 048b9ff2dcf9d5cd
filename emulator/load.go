package emulator

// Load takes in a file, as when it is dropped on the window, and says on the LCD how that went.
func (c *Calculator) Load(path string) {
	c.send(request{task: func() {
		if isData(path) {
			c.showImport(c.importData(path))
			return
		}
		if err := c.loadScript(path); err != nil {
			c.engine.shell.Fail(err)
		}
	}})
}

// Import is Load for a caller that waits, and cannot be asked. Its notes say what the caller may not expect.
func (c *Calculator) Import(path string) (notes []string, err error) {
	err = c.wait(func() (err error) {
		if isData(path) {
			notes, err = c.importData(path)
			return err
		}
		notes, err = c.importScript(path)
		return err
	})
	return notes, err
}
