package main

import (
	"errors"
	"fmt"
)

const (
	headerSize    = 8
	customSection = 0
	codeSection   = 10
	dataSection   = 11
	functionNames = 1 // a part of the custom section "name"
)

type module struct {
	header    []byte
	sections  []section
	functions []function
	names     map[int64]string // by the index that a call uses
}

type section struct {
	id      byte
	content reader
}

type function struct {
	locals []byte
	code   []instruction
}

func readModule(binary reader) (m *module, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the module cannot be read: %v", cause)
		}
	}()
	m = &module{header: binary.take(headerSize), names: map[int64]string{}}
	for len(binary) > 0 {
		s := section{binary.take(1)[0], binary.sized()}
		switch content := s.content; {
		case s.id == codeSection:
			m.readCode(content)
		case s.id == dataSection:
			s.content = joinData(content)
		case s.id == customSection && string(content.sized()) == "name":
			m.readNames(content)
		}
		m.sections = append(m.sections, s)
	}
	if len(m.names) == 0 {
		return nil, errors.New("the module has no function names: link it without -s")
	}
	return m, nil
}

func (m *module) readCode(r reader) {
	for range r.unsigned() {
		whole := r.sized()
		body := whole
		for range body.unsigned() {
			body.unsigned()
			body.take(1)
		}
		f := function{locals: whole[:len(whole)-len(body)]}
		for len(body) > 0 {
			if in := body.instruction(); in.op != opNop {
				f.code = append(f.code, in)
			}
		}
		m.functions = append(m.functions, f)
	}
}

func (m *module) readNames(r reader) {
	for len(r) > 0 {
		if id, part := r.take(1)[0], r.sized(); id == functionNames {
			for range part.unsigned() {
				index := part.unsigned()
				m.names[index] = string(part.sized())
			}
		}
	}
}

func (m *module) encode(keepCustom bool) []byte {
	out := m.header
	for _, s := range m.sections {
		if s.id == codeSection {
			s.content = m.encodeCode()
		}
		if s.id != customSection || keepCustom {
			out = appendSized(append(out, s.id), s.content)
		}
	}
	return out
}

func (m *module) encodeCode() []byte {
	out := appendUnsigned(nil, len(m.functions))
	for _, f := range m.functions {
		body := append([]byte{}, f.locals...)
		for _, in := range f.code {
			body = in.appendTo(body)
		}
		out = appendSized(out, body)
	}
	return out
}
