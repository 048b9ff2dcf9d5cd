package home

// Submit enters a line for the user, and keeps any other entry that was being typed.
func (h *Screen) Submit(line string) {
	typed := h.editor.Text()
	_, err := h.Enter(line)
	if typed != line && typed != "" {
		h.editor.SetText(typed)
	}
	if err != nil {
		h.shell.OnEntryError(h.shell, err)
	}
}
