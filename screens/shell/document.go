package shell

// Document is a screen on which a file is written. Commands from the menus are
// typed into it, and not even quit closes it while its text cannot be stored.
type Document interface {
	Leaver
	// Save stores the text, if it has changed.
	Save() error
}

// OpenDocument returns the document among the open screens, or nil.
func (s *Shell) OpenDocument() Document {
	for _, l := range s.stack {
		if document, ok := l.Screen.(Document); ok {
			return document
		}
	}
	return nil
}

// Save stores the open document, if there is one.
func (s *Shell) Save() error {
	if document := s.OpenDocument(); document != nil {
		return document.Save()
	}
	return nil
}

func isDocument(screen Screen) bool {
	_, ok := screen.(Document)
	return ok
}
