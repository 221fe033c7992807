# A beam of any number of spans. Every dimensional value carries its unit.
format: 1
project:
  title: {ru: Балка перекрытия, en: Floor beam}
  designation: 001-КР.РР
members:
  - id: Б1
    type: beam
    spans: [6 m]
    supports: [pinned, pinned]              # one more than spans: pinned, fixed, or free at the tip of a cantilever
    section: {b: 300 mm, h: 600 mm}         # add b_f and h_f for a top flange
    concrete: B25
    steel: A500
    bottom: {bars: 3d20, a: 50 mm}          # or a list of rows
    top: {bars: 2d12, a: 50 mm}
    stirrups: {bars: 2d8, spacing: 200 mm, steel: A240}
    # zones:                                # bars that replace those above; a zone ends where its bars do
    #   - {support: 2, extent: 2.4 m, top: {bars: 2d12+2d25, a: 50 mm}}
    end_support: {length: 380 mm, embedment: 350 mm}
    # loaded_width: 4 m                     # turns loads per area into loads per metre
    loads:                                  # characteristic values; the self-weight is added
      - {kind: permanent, value: 18 kN/m}   # `factor` or `material` sets its load factor
      - {kind: short, value: 8 kN/m}        # live loads are placed span by span for the worst effect
      # - {kind: short, occupancy: offices}
      # - {kind: long, value: 15 kN, span: 1, at: 3 m, factor: 1.2}
      # - {kind: long, value: 5 kN/m, from: 1 m, to: 4 m}
    # block_bar: {}                         # add the block-and-bar model to the comparison: research, never a verdict
