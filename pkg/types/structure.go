package types

import "context"

// A Structure is what a type is made of, one level deep. A field that does not apply is empty.
type Structure struct {
	Name          string  // of the alias, class, interface or enum
	Members       []*Type // of a union, an intersection or an enum
	Elements      []*Type // one for an array, or those of a tuple
	TypeArguments []*Type // those of Name
	BaseTypes     []*Type // what a class or an interface extends
	Constraint    *Type   // of a type parameter

	// An array and a primitive have no properties here. A union of objects has those that all members share.
	Properties []Property
	Indexes    []Index
	Calls      []Signature
	Constructs []Signature
}

// A Property is a property or a method.
type Property struct {
	Name               string
	Type               *Type
	Optional, Readonly bool
	Documentation      string
}

// An Index is an index signature.
type Index struct {
	Key, Type *Type
	Readonly  bool
}

// A Signature is one way to call a function or a constructor.
type Signature struct {
	TypeParameters []*Type
	Parameters     []Parameter
	ReturnType     *Type
	Documentation  string
}

// A Parameter is one of a signature's. One that is destructured has its pattern as its name.
type Parameter struct {
	Name           string
	Type           *Type
	Optional, Rest bool
}

// Each of these is the struct that it embeds, as V8 sends it: with numbers in place of types.
type (
	sentStructure struct {
		Name                                        string
		Members, Elements, TypeArguments, BaseTypes []typeNumber
		Constraint                                  typeNumber
		Properties                                  []struct {
			Property
			Type typeNumber
		}
		Indexes []struct {
			Index
			Key, Type typeNumber
		}
		Calls, Constructs []sentSignature
	}
	sentSignature struct {
		TypeParameters []typeNumber
		Parameters     []struct {
			Parameter
			Type typeNumber
		}
		ReturnType    typeNumber
		Documentation string
	}
)

// Structure returns what the type is made of.
func (t *Type) Structure(ctx context.Context) (*Structure, error) {
	if t == nil || t.program == nil {
		return nil, ErrStale
	}
	p := t.program
	return exclusively(ctx, p, func(ctx context.Context) (*Structure, error) {
		if !p.owns(t) {
			return nil, ErrStale
		}
		var sent sentStructure
		if err := p.call(ctx, "structure", t.number, &sent); err != nil {
			return nil, err
		}
		s := &Structure{
			Name: sent.Name, Members: p.typesFor(sent.Members), Elements: p.typesFor(sent.Elements),
			TypeArguments: p.typesFor(sent.TypeArguments), BaseTypes: p.typesFor(sent.BaseTypes), Constraint: p.typeFor(sent.Constraint),
			Calls: p.signatures(sent.Calls), Constructs: p.signatures(sent.Constructs),
		}
		for _, property := range sent.Properties {
			property.Property.Type = p.typeFor(property.Type)
			s.Properties = append(s.Properties, property.Property)
		}
		for _, index := range sent.Indexes {
			s.Indexes = append(s.Indexes, Index{p.typeFor(index.Key), p.typeFor(index.Type), index.Readonly})
		}
		return s, nil
	})
}

func (p *Program) signatures(sent []sentSignature) (signatures []Signature) {
	for _, s := range sent {
		signature := Signature{TypeParameters: p.typesFor(s.TypeParameters), ReturnType: p.typeFor(s.ReturnType), Documentation: s.Documentation}
		for _, parameter := range s.Parameters {
			parameter.Parameter.Type = p.typeFor(parameter.Type)
			signature.Parameters = append(signature.Parameters, parameter.Parameter)
		}
		signatures = append(signatures, signature)
	}
	return signatures
}
