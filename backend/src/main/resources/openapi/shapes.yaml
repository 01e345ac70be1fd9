# JSON that the server passes on as text or as a tree, so that no record describes it.
schemas:
  Problem:
    type: object
    properties:
      status: {type: integer}
      title: {type: string}
      detail: {type: string}

  Box:
    description: Left, top, width and height
    type: array
    prefixItems: [{type: number}, {type: number}, {type: number}, {type: number}]
    minItems: 4
    maxItems: 4
  Point:
    description: x, y, then optionally milliseconds, then pressure
    type: array
    prefixItems: [{type: number}, {type: number}, {type: number}, {type: number}]
    minItems: 2
    maxItems: 4
  Positions:
    description: Positions in another list, from 0
    type: array
    items: {type: integer}

  Drawing:
    type: object
    required: [version, staves, strokes]
    properties:
      version: {type: integer, enum: [1]}
      staves: {type: array, items: {$ref: "#/components/schemas/DrawingStave"}}
      strokes: {type: array, items: {$ref: "#/components/schemas/DrawingStroke"}}
      noteNames:
        description: How the writer names notes, in boxes and in working-out. The default is letters
        type: string
        enum: [letters, german, solfege]
      blanks:
        description: Boxes for short written answers
        type: array
        items:
          type: object
          required: [box, expects]
          properties:
            box: {$ref: "#/components/schemas/Box"}
            expects: {type: string, enum: [note, number, chord, word]}
            typed:
              description: The answer, in place of any ink in the box. Sharps and flats are "#" and "b"
              type: string
              maxLength: 40
      entry:
        description: >-
          An answer that was tapped or typed. The strokes then hold only what was given.
          Both lists run from stave to stave, and along each from left to right
        type: object
        required: [given, items]
        properties:
          given: {$ref: "#/components/schemas/EntryItems"}
          items: {$ref: "#/components/schemas/EntryItems"}
          millis: {type: number, description: How long it took}
  EntryItems:
    type: array
    maxItems: 500
    items:
      allOf:
        - type: object
          required: [stave, x]
          properties:
            stave: {type: integer}
            x: {type: number, description: "Its middle, in spaces from the stave's left end"}
            at: {type: number, description: "When it was last changed, in milliseconds, for playback"}
        - oneOf:
            - type: object
              description: A note or chord, or with no heads a rest
              required: [kind, value, dots, heads]
              properties:
                kind: {type: string, enum: [event]}
                value: {type: integer}
                dots: {type: integer}
                heads:
                  type: array
                  items:
                    type: object
                    required: [step]
                    properties:
                      step: {type: integer, description: Lines and spaces above the middle line}
                      accidental: {type: integer, description: "The sign before it, from -2 to 2"}
                stem: {type: string, enum: [up, down, none], description: "Without it, the usual way"}
                beamed: {type: boolean, description: To the next note}
                tied: {type: boolean, description: To the next note}
                marks: {type: array, items: {$ref: "#/components/schemas/Mark"}}
                tuplet: {type: integer, description: The figure of a tuplet that starts here}
                endsTuplet: {type: boolean}
            - type: object
              required: [kind, clef]
              properties:
                kind: {type: string, enum: [clef]}
                clef: {$ref: "#/components/schemas/Clef"}
            - type: object
              description: One sign of a key signature
              required: [kind, step, accidental]
              properties:
                kind: {type: string, enum: [key]}
                step: {type: integer}
                accidental: {type: integer}
            - type: object
              required: [kind, time]
              properties:
                kind: {type: string, enum: [time]}
                time: {type: string, examples: [3/4, common, cut]}
            - type: object
              required: [kind, barline]
              properties:
                kind: {type: string, enum: [barline]}
                barline: {type: string, enum: [single, double, final, repeat]}
  DrawingStave:
    type: object
    required: [left, right, top, space]
    properties:
      left: {type: number}
      right: {type: number}
      top: {type: number, description: The y of the top line; y grows downwards}
      space: {type: number, description: The distance between lines}
      clef: {$ref: "#/components/schemas/Clef"}
      fifths: {type: integer}
      time: {type: string, examples: [3/4]}
  DrawingStroke:
    type: object
    required: [points]
    properties:
      points: {type: array, items: {$ref: "#/components/schemas/Point"}}
      pointer: {type: string, enum: [pen, touch, mouse]}
      erasedAt: {type: number, description: Milliseconds; an erased stroke is not read}

  Reading:
    type: object
    required: [version, staves, mistakes, feedback]
    properties:
      version: {type: integer, enum: [1]}
      staves:
        type: array
        items:
          type: object
          required: [page, system, entities]
          properties:
            page: {type: integer}
            system: {type: integer}
            clef: {$ref: "#/components/schemas/Clef"}
            fifths: {type: integer}
            time: {type: string}
            entities: {type: array, items: {$ref: "#/components/schemas/ReadingEntity"}}
      blanks:
        type: array
        items:
          type: object
          required: [text, confidence, strokes, rivals]
          properties:
            text: {type: string}
            confidence: {type: number}
            strokes: {$ref: "#/components/schemas/Positions"}
            rivals:
              type: array
              items:
                type: object
                required: [text, confidence]
                properties:
                  text: {type: string}
                  confidence: {type: number}
      mistakes: {type: array, items: {$ref: "#/components/schemas/ReadingMistake"}}
      feedback:
        type: object
        required: [stars, summary, focus, unsure]
        properties:
          stars: {type: integer}
          summary: {type: string}
          praise: {type: [string, "null"]}
          focus: {$ref: "#/components/schemas/Positions"}
          unsure:
            type: array
            items:
              type: object
              required: [stave, box, strokes, message, likely]
              properties:
                stave: {type: integer}
                box: {$ref: "#/components/schemas/Box"}
                strokes: {$ref: "#/components/schemas/Positions"}
                message: {type: string}
                likely: {type: array, items: {type: string}}
          tips:
            description: Remarks on the working-out, which cost no stars
            type: array
            items:
              type: object
              required: [code, stave, box, strokes, message]
              properties:
                code: {type: string}
                stave: {type: integer}
                box: {$ref: "#/components/schemas/Box"}
                strokes: {$ref: "#/components/schemas/Positions"}
                message: {type: string}
          byTeacher:
            description: A teacher has overruled the tutor, and this is their mark
            type: boolean
          unfinished:
            description: The answer stops early, and its first mistake's box is where it goes on
            type: boolean
  ReadingMistake:
    type: object
    required: [code, severity, stave, box, strokes, message, detail]
    properties:
      code: {type: string}
      severity: {type: string, enum: [minor, major]}
      stave: {type: integer}
      box: {$ref: "#/components/schemas/Box"}
      strokes: {$ref: "#/components/schemas/Positions"}
      message: {type: string}
      detail: {type: string}
      measurement:
        type: object
        required: [limit, value]
        properties:
          limit: {type: string}
          value: {type: number}
      correction:
        description: The writer's own ink, put right
        type: object
        required: [strokes, pieces]
        properties:
          strokes: {$ref: "#/components/schemas/Positions"}
          pieces:
            type: array
            items:
              type: object
              required: [stroke, before, after]
              properties:
                stroke: {type: integer}
                before: {type: array, items: {$ref: "#/components/schemas/Point"}}
                after: {type: array, items: {$ref: "#/components/schemas/Point"}}
  ReadingEntity:
    allOf:
      - type: object
        required: [id, box, confidence]
        properties:
          id: {type: integer}
          box: {$ref: "#/components/schemas/Box"}
          confidence: {type: number}
          strokes: {$ref: "#/components/schemas/Positions"}
          unsure: {type: boolean}
          rivals:
            type: array
            items:
              type: object
              required: [label, confidence]
              properties:
                label: {type: string}
                confidence: {type: number}
      - oneOf:
          - allOf:
              - {$ref: "#/components/schemas/ReadingValue"}
              - type: object
                required: [type, pitch, step, head]
                properties:
                  type: {type: string, enum: [note]}
                  pitch: {type: string}
                  step: {type: integer}
                  head: {$ref: "#/components/schemas/Point"}
                  accidental: {type: integer}
                  stem: {type: string, enum: [up, down]}
                  stemSide: {type: string, enum: [left, right]}
                  beam: {type: integer}
                  tied: {type: boolean}
          - allOf:
              - {$ref: "#/components/schemas/ReadingValue"}
              - type: object
                required: [type]
                properties:
                  type: {type: string, enum: [rest]}
          - type: object
            required: [type, clef]
            properties:
              type: {type: string, enum: [clef]}
              clef: {$ref: "#/components/schemas/Clef"}
          - type: object
            required: [type, fifths]
            properties:
              type: {type: string, enum: [key]}
              fifths: {type: integer}
              signs:
                description: As they were written, from left to right
                type: array
                items:
                  type: object
                  required: [alter, step]
                  properties:
                    alter: {type: integer}
                    step: {type: integer}
          - type: object
            required: [type, beats, unit]
            properties:
              type: {type: string, enum: [time]}
              beats: {type: integer}
              unit: {type: integer}
              sign: {type: string, enum: [common, cut]}
          - type: object
            required: [type, style]
            properties:
              type: {type: string, enum: [barline]}
              style: {$ref: "#/components/schemas/Barline"}
              startsRepeat: {type: boolean}
          - type: object
            required: [type, over]
            properties:
              type: {type: string, enum: [tie, slur, triplet, tuplet, crescendo, diminuendo]}
              over: {type: array, items: {type: integer}}
          - type: object
            required: [type, mark, over]
            properties:
              type: {type: string, enum: [mark]}
              mark: {$ref: "#/components/schemas/Mark"}
              over: {type: array, items: {type: integer}}
          - type: object
            required: [type, alter, step]
            properties:
              type: {type: string, enum: [accidental]}
              alter: {type: integer}
              step: {type: integer}
          - type: object
            required: [type]
            properties:
              type: {type: string, enum: [dot, unknown, doodle, crossed-out]}
          - type: object
            required: [type, text]
            properties:
              type: {type: string, enum: [text]}
              text: {type: string}
          - type: object
            required: [type, pitch, value, slashed, over]
            properties:
              type: {type: string, enum: [grace]}
              pitch: {type: string}
              value: {type: integer}
              slashed: {type: boolean}
              over: {type: array, items: {type: integer}}
  ReadingValue:
    type: object
    required: [value, dots, voice]
    properties:
      value: {type: integer, description: "0 for a breve, 1 for a semibreve, 2 for a minim, up to 64"}
      dots: {type: integer}
      voice: {type: integer}
      triplet: {type: boolean}
      tuplet:
        description: What the length is multiplied by, such as [2, 3] in a triplet
        type: array
        prefixItems: [{type: integer}, {type: integer}]
        minItems: 2
        maxItems: 2
      marks: {type: array, items: {$ref: "#/components/schemas/Mark"}}

  MarkedAnswer:
    description: How an answer to an exercise did, with its music and its handwriting marked apart
    type: object
    required: [outcome, message, music, handwriting, written]
    properties:
      outcome: {type: string, enum: [right, wrong, unsure, empty]}
      message: {type: string}
      music: {$ref: "#/components/schemas/MarkedAspect"}
      handwriting: {$ref: "#/components/schemas/MarkedAspect"}
      written: {$ref: "#/components/schemas/Score"}
  MarkedAspect:
    type: object
    required: [stars, mistakes]
    properties:
      stars: {type: integer}
      mistakes: {$ref: "#/components/schemas/Positions"}
