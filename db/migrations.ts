/** "ANSP", in the file's header. */
export const applicationId = 0x414e5350;

/**
 * Migration n takes a file from `user_version` n to n + 1. A released one is never edited: add another.
 * A number's column is ANY, because a draft keeps text that could not be read as a number. For the same reason rows
 * are keyed by position, and names are plain text: a draft may hold a duplicate or an unknown name.
 */
export const migrations: readonly string[] = [
  `
  CREATE TABLE project (
    key INTEGER PRIMARY KEY CHECK (key = 1),
    name TEXT NOT NULL, designer TEXT, checker TEXT, date TEXT
  ) STRICT;

  CREATE TABLE materials (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES project,
    id TEXT NOT NULL, kind TEXT NOT NULL,
    fck ANY, model TEXT, cement TEXT, humidity ANY, unit_weight ANY, poisson ANY,
    modulus ANY, fy ANY, fpu ANY, fpy ANY, relaxation TEXT
  ) STRICT;

  CREATE TABLE anchorages (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES project,
    id TEXT NOT NULL, concrete TEXT NOT NULL, rebar TEXT NOT NULL, strength_at_stressing ANY,
    basis TEXT, design_order TEXT, bar_series TEXT, cover ANY, morsch_k ANY
  ) STRICT;

  CREATE TABLE diaphragms (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES anchorages,
    thickness ANY
  ) STRICT;

  CREATE TABLE rings (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES anchorages,
    role TEXT NOT NULL CHECK (role IN ('outline', 'void', 'opening'))
  ) STRICT;

  CREATE TABLE vertices (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES rings,
    x ANY NOT NULL, y ANY NOT NULL
  ) STRICT;

  CREATE TABLE anchors (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES anchorages,
    id TEXT NOT NULL, x ANY, y ANY, width ANY, height ANY,
    force ANY, strands ANY, strand TEXT, jacking_stress ANY,
    duct ANY, vertical_angle ANY, horizontal_angle ANY, type TEXT
  ) STRICT;

  CREATE TABLE orders (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES anchorages,
    id TEXT NOT NULL
  ) STRICT;

  CREATE TABLE steps (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES orders
  ) STRICT;

  CREATE TABLE step_anchors (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES steps,
    anchor TEXT NOT NULL
  ) STRICT;

  CREATE TABLE reinforcement (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES anchorages,
    zone TEXT NOT NULL, bar TEXT NOT NULL, legs ANY, count ANY, spacing ANY
  ) STRICT;

  CREATE TABLE reinforcement_anchors (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES reinforcement,
    anchor TEXT NOT NULL
  ) STRICT;

  CREATE TABLE calculations (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES project,
    id TEXT NOT NULL, formula TEXT NOT NULL
  ) STRICT;

  CREATE TABLE calculation_inputs (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES calculations,
    name TEXT NOT NULL, value ANY NOT NULL
  ) STRICT;
  `,
  `
  ALTER TABLE materials ADD COLUMN curing TEXT;
  ALTER TABLE materials ADD COLUMN density ANY;
  ALTER TABLE materials ADD COLUMN ultimate_creep ANY;
  ALTER TABLE materials ADD COLUMN ultimate_shrinkage ANY;
  ALTER TABLE materials ADD COLUMN relaxation_k ANY;
  ALTER TABLE materials ADD COLUMN rho1000 ANY;

  CREATE TABLE girders (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES project,
    id TEXT NOT NULL
  ) STRICT;

  CREATE TABLE supports (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES girders,
    x ANY, hinge INTEGER
  ) STRICT;

  CREATE TABLE parts (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES girders,
    id TEXT NOT NULL, material TEXT NOT NULL, "from" ANY, "to" ANY,
    cast_day ANY, drying_day ANY, notional_size ANY, area ANY, y ANY
  ) STRICT;

  CREATE TABLE part_rings (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES parts,
    role TEXT NOT NULL CHECK (role IN ('outline', 'void'))
  ) STRICT;

  CREATE TABLE part_vertices (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES part_rings,
    x ANY NOT NULL, y ANY NOT NULL
  ) STRICT;

  CREATE TABLE tapers (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES parts,
    "from" ANY, "to" ANY, transition ANY
  ) STRICT;

  CREATE TABLE taper_rings (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES tapers,
    role TEXT NOT NULL CHECK (role IN ('outline', 'void'))
  ) STRICT;

  CREATE TABLE taper_vertices (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES taper_rings,
    x ANY NOT NULL, y ANY NOT NULL
  ) STRICT;

  CREATE TABLE tendons (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES girders,
    id TEXT NOT NULL, material TEXT NOT NULL, type TEXT, area ANY, jacking_force ANY,
    jack_from TEXT, friction ANY, wobble ANY, wobble_convention TEXT, anchor_set ANY, duct ANY, ducts ANY,
    transfer_length ANY, debond_start ANY, debond_end ANY
  ) STRICT;

  CREATE TABLE profile_points (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES tendons,
    x ANY, y ANY, mid_y ANY
  ) STRICT;

  CREATE TABLE loads (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES girders,
    id TEXT NOT NULL, uniform ANY, "from" ANY, "to" ANY
  ) STRICT;

  CREATE TABLE point_loads (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES loads,
    x ANY, force ANY
  ) STRICT;

  CREATE TABLE events (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES girders,
    day ANY, "do" TEXT NOT NULL, part TEXT, tendon TEXT, load TEXT, x ANY
  ) STRICT;

  CREATE TABLE analyses (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES girders,
    method TEXT, creep INTEGER, shrinkage INTEGER, relaxation INTEGER, modulus_growth INTEGER,
    end_day ANY, steps ANY, divisions ANY, beta ANY, girder_type TEXT
  ) STRICT;

  CREATE TABLE outputs (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES girders
  ) STRICT;

  CREATE TABLE output_days (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES outputs,
    day ANY NOT NULL
  ) STRICT;

  CREATE TABLE output_stations (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES outputs,
    x ANY NOT NULL
  ) STRICT;
  `,
  `
  ALTER TABLE anchorages ADD COLUMN steel_for TEXT;

  CREATE TABLE castings (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES anchors,
    thickness ANY, diameter ANY, length ANY
  ) STRICT;

  CREATE TABLE partial_stressings (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES orders,
    anchor TEXT NOT NULL, share ANY
  ) STRICT;

  CREATE TABLE rules (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES anchorages,
    eccentricity ANY, tie_break TEXT
  ) STRICT;

  CREATE TABLE rule_groups (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES rules
  ) STRICT;

  CREATE TABLE rule_group_anchors (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES rule_groups,
    anchor TEXT NOT NULL
  ) STRICT;

  CREATE TABLE rule_sequences (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES rules,
    "first" TEXT NOT NULL, second TEXT NOT NULL
  ) STRICT;

  CREATE TABLE solids (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES anchorages,
    length ANY, element_size ANY, axis_depth ANY, ducts INTEGER, castings INTEGER, finer INTEGER
  ) STRICT;

  CREATE TABLE cuts (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES solids,
    normal TEXT NOT NULL, at ANY, "from" ANY, "to" ANY, depth ANY
  ) STRICT;
  `,
  `
  CREATE TABLE strut_tie_models (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES project,
    id TEXT NOT NULL, concrete TEXT NOT NULL, rebar TEXT NOT NULL, thickness ANY,
    code TEXT, strut_model TEXT, concrete_strength ANY, bar_series TEXT, cover ANY
  ) STRICT;

  CREATE TABLE region_rings (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES strut_tie_models,
    role TEXT NOT NULL
  ) STRICT;

  CREATE TABLE region_vertices (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES region_rings,
    x ANY, y ANY
  ) STRICT;

  CREATE TABLE thickness_zones (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES strut_tie_models,
    thickness ANY
  ) STRICT;

  CREATE TABLE zone_vertices (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES thickness_zones,
    x ANY, y ANY
  ) STRICT;

  CREATE TABLE truss_nodes (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES strut_tie_models,
    id TEXT NOT NULL, x ANY, y ANY, fix TEXT, plate ANY, plate_depth ANY, side TEXT,
    zone_length ANY, zone_depth ANY, moves TEXT
  ) STRICT;

  CREATE TABLE truss_members (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES strut_tie_models,
    id TEXT NOT NULL, "from" TEXT NOT NULL, "to" TEXT NOT NULL, stiffness ANY, strut_class TEXT, confinement ANY,
    bar TEXT, count ANY, ends TEXT, strand TEXT, strand_area ANY, prestress ANY, unbonded INTEGER
  ) STRICT;

  CREATE TABLE truss_loads (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES strut_tie_models,
    node TEXT NOT NULL, fx ANY, fy ANY, "case" TEXT
  ) STRICT;

  CREATE TABLE combinations (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES strut_tie_models,
    id TEXT NOT NULL
  ) STRICT;

  CREATE TABLE combination_factors (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES combinations,
    "case" TEXT NOT NULL, factor ANY
  ) STRICT;

  CREATE TABLE crack_steel (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES strut_tie_models,
    direction TEXT NOT NULL, bar TEXT NOT NULL, legs ANY, spacing ANY
  ) STRICT;
  `,
  `
  CREATE TABLE connections (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES project,
    id TEXT NOT NULL, kind TEXT NOT NULL, mark TEXT, arrangement TEXT, load ANY, horizontal_load ANY, tension ANY, shear_span ANY,
    fck ANY, plate_fy ANY, rebar_fy ANY, electrode ANY, stud_strength ANY,
    plate_thickness ANY, plate_height ANY, plate_length ANY, embedment ANY,
    bar TEXT, bar_area ANY, bar_spacing ANY, bar_length ANY, eccentricity ANY,
    weld_length ANY, tee_weld_size ANY, tee_weld_length ANY, beam_weld_size ANY, return_length ANY,
    beam_plate_length ANY, beam_plate_width ANY, beam_plate_thickness ANY, stud_count ANY, stud_diameter ANY, stud_edge ANY
  ) STRICT;

  CREATE TABLE beams (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES project,
    id TEXT NOT NULL, span ANY, area ANY, inertia ANY, to_top ANY, to_bottom ANY,
    force ANY, tendon TEXT NOT NULL, eccentricity ANY, end_eccentricity ANY, harp_distance ANY,
    unit_weight ANY, uniform ANY, tension_limit ANY, compression_limit ANY
  ) STRICT;
  `,
  `
  ALTER TABLE tendons ADD COLUMN "offset" ANY;
  ALTER TABLE tendons ADD COLUMN end_offset ANY;
  ALTER TABLE events ADD COLUMN together INTEGER;
  ALTER TABLE events ADD COLUMN share ANY;
  ALTER TABLE rules ADD COLUMN girder_stresses INTEGER;

  CREATE TABLE links (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES anchorages,
    girder TEXT NOT NULL, "end" TEXT NOT NULL, bearing_distance ANY, bearing_length ANY
  ) STRICT;

  CREATE TABLE live_loads (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES girders,
    vehicle TEXT NOT NULL, lanes ANY, lane_factor ANY, distribution ANY, impact ANY, lane_load ANY
  ) STRICT;

  CREATE TABLE axles (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES live_loads,
    force ANY, spacing ANY
  ) STRICT;

  CREATE TABLE services (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES girders,
    code TEXT NOT NULL, tension_class TEXT, opening_day ANY, live_factor ANY, bonded_steel INTEGER, as_printed INTEGER
  ) STRICT;

  CREATE TABLE stressings (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL UNIQUE REFERENCES girders,
    jack TEXT, tolerance ANY
  ) STRICT;

  CREATE TABLE calibration_points (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES stressings,
    force ANY, pressure ANY
  ) STRICT;

  CREATE TABLE measurements (
    key INTEGER PRIMARY KEY, parent INTEGER NOT NULL REFERENCES stressings,
    tendon TEXT NOT NULL, elongation ANY
  ) STRICT;
  `,
];
