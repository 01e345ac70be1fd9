# What a Java type does not show: raw JSON, tuples, and text that has only a few values.
# A key is a method, a path, then `answer`, `body` or `parameter`, then the way to a field.
# A field of a record is refined for every route that uses the record.
schemas:
  GET /api/attempts/{id} answer reading: {$ref: "#/components/schemas/Reading"}
  GET /api/attempts/{id} answer answer: {$ref: "#/components/schemas/MarkedAnswer"}
  GET /api/attempts/{id}/drawing answer: {$ref: "#/components/schemas/Drawing"}

  GET /api/exercises/{id} answer stage: {type: string, enum: [trace, copy, memory]}
  GET /api/exercises/{id} answer mode: {type: string, enum: [write, tap]}
  GET /api/exercises/{id} answer sheet staves: {type: array, items: {$ref: "#/components/schemas/DrawingStave"}}
  GET /api/exercises/{id} answer sheet given: {type: array, items: {$ref: "#/components/schemas/DrawingStroke"}}
  GET /api/exercises/{id} answer sheet model: {type: array, items: {$ref: "#/components/schemas/DrawingStroke"}}
  GET /api/exercises/{id} answer sheet blanks box: {$ref: "#/components/schemas/Box"}
  GET /api/exercises/{id} answer sheet blanks expects: {type: string, enum: [note, number, chord, word]}
  GET /api/exercises/{id} answer sheet modelItems: {$ref: "#/components/schemas/EntryItems"}
  GET /api/exercises/{id} answer sheet entry given: {$ref: "#/components/schemas/EntryItems"}
  GET /api/exercises/{id} answer sheet entry tools:
    {type: string, enum: [notes, rests, accidentals, joins, bars, clefs, time, tuplets, marks, dynamics]}
  GET /api/exercise-kinds answer mode: {type: string, enum: [write, tap]}
  GET /api/lessons/{id} answer pages worked drawing: {$ref: "#/components/schemas/Drawing"}
  GET /api/lessons/{id} answer pages keyboard clef: {$ref: "#/components/schemas/Clef"}
  GET /api/symbols answer drawing: {$ref: "#/components/schemas/Drawing"}
  GET /api/course answer skills state: {type: string, enum: [new, learning, secure]}
  GET /api/next answer reason: {type: string, enum: [mistake, review, practice, lesson]}
  POST /api/own-exercises body drawing: {$ref: "#/components/schemas/Drawing"}
  POST /api/own-exercises body task: {type: string, enum: [copy, listen, recall]}
  POST /api/own-exercises body compare: {type: string, enum: [exact, any-octave, rhythm]}

  GET /api/exams/{id}/questions answer questions drawing: {$ref: "#/components/schemas/Drawing"}
  GET /api/exams/{id}/questions answer questions question sheet staves:
    {type: array, items: {$ref: "#/components/schemas/DrawingStave"}}
  GET /api/exams/{id}/questions answer questions question sheet given:
    {type: array, items: {$ref: "#/components/schemas/DrawingStroke"}}
  GET /api/exams/{id}/questions answer questions question sheet blanks box: {$ref: "#/components/schemas/Box"}
  GET /api/exams/{id}/questions answer questions question sheet blanks expects:
    {type: string, enum: [note, number, chord, word]}
  PUT /api/exams/{id}/answers/{number}/versions/{version} body drawing: {$ref: "#/components/schemas/Drawing"}
  GET /api/exams/{id}/scripts/{pupilId}/questions/{number} answer drawing: {$ref: "#/components/schemas/Drawing"}
  GET /api/exams/{id}/scripts/{pupilId}/questions/{number} answer reading: {$ref: "#/components/schemas/Reading"}
  GET /api/classes/{id}/board answer answers drawing: {$ref: "#/components/schemas/Drawing"}
  POST /api/board/reading body drawing: {$ref: "#/components/schemas/Drawing"}
  PUT /api/board-questions/{id}/answer body drawing: {$ref: "#/components/schemas/Drawing"}
  GET /api/pupils/{id}/report answer now drawing: {$ref: "#/components/schemas/Drawing"}

  POST /api/scores body: {$ref: "#/components/schemas/Drawing"}
  GET /api/scores/{id} answer sheet places box: {$ref: "#/components/schemas/Box"}
  GET /api/scores/{id} answer draft score parts staves clef: {$ref: "#/components/schemas/Clef"}
  GET /api/scores/{id} answer draft score parts staves barline: {$ref: "#/components/schemas/Barline"}
  GET /api/scores/{id} answer draft score parts staves time sign: {type: string, enum: [common, cut]}
  GET /api/scores/{id} answer draft score parts staves voices marks:
    {type: array, items: {$ref: "#/components/schemas/Mark"}}
  GET /api/scores/{id} answer draft score parts staves signposts:
    {type: array, items: {$ref: "#/components/schemas/Signpost"}}
  GET /api/scores/{id} answer draft score parts staves voices graces place: {$ref: "#/components/schemas/GracePlace"}
  GET /api/scores/{id} answer draft score parts staves voices tuplet:
    description: What the length is multiplied by, such as [2, 3] in a triplet
    type: array
    prefixItems: [{type: integer}, {type: integer}]
    minItems: 2
    maxItems: 2
  GET /api/scores/{id}/exports answer format: {type: string, enum: [musicxml, mxl, midi, wav, overtone]}
  GET /api/scores/{id}/exports/{format} parameter format: {type: string, enum: [musicxml, mxl, midi, wav, overtone]}

  GET /api/classes/{id}/advice answer suggestions reason: {type: string, enum: [mistake, skill, lesson]}
  GET /api/classes/{id}/skills answer pupils skills state:
    {type: string, enum: [weak, learning, secure]}
  GET /api/classes/{id}/mistakes parameter period: {type: string, enum: [fortnight, term, year]}
  GET /api/pupils/{id}/mistakes parameter period: {type: string, enum: [fortnight, term, year]}
  GET /api/my/marking-style answer own base: {type: string, enum: [gentle, standard, exam]}

  GET /api/annotation/drawings/{id} answer drawing: {$ref: "#/components/schemas/Drawing"}
  GET /api/annotation/drawings/{id} answer mine entities clef: {$ref: "#/components/schemas/Clef"}
  GET /api/annotation/drawings/{id} answer mine entities type:
    type: string
    enum: [note, rest, clef, key, time, barline, accidental, dot, tie, slur, triplet, crescendo,
           diminuendo, mark, unknown, grace, tuplet, doodle, crossed-out]
  POST /api/annotation/drawings/{id}/opinions answer reading: {$ref: "#/components/schemas/Reading"}
  GET /api/annotation/queue parameter list: {type: string, enum: [new, second, doubted, mine]}
  GET /api/annotation/drawings/{id}/next parameter list: {type: string, enum: [new, second, doubted, mine]}

  GET /api/admin/staff answer items role: {type: string, enum: [teacher, annotator, admin]}
  POST /api/admin/staff body role: {type: string, enum: [teacher, annotator, admin]}
  PUT /api/admin/staff/{id} body role: {type: string, enum: [teacher, annotator, admin]}
