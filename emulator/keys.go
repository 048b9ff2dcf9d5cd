package emulator

import (
	"fmt"
	"strings"

	"zerocalc/keypad"
)

// Script plays the words of `zcb keys`, settling after each: a key's name, or
// type:TEXT for typing on the computer. If a name is unknown it presses nothing.
func (c *Calculator) Script(words []string) error {
	steps := make([]func(), len(words))
	for i, word := range words {
		if text, ok := strings.CutPrefix(word, "type:"); ok {
			steps[i] = func() { c.Type(text) }
		} else if key, ok := keypad.ByName(word); ok {
			steps[i] = func() { c.Press(key) }
		} else if command, ok := keypad.CommandNames[word]; ok {
			steps[i] = func() { c.Do(command) }
		} else {
			return fmt.Errorf("no key is named %q; to type it, write type:%s", word, word)
		}
	}
	c.Settle()
	for _, step := range steps {
		step()
		c.Settle()
	}
	return nil
}
