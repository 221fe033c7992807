# SP 63, section 5: what is to be calculated.

sp63_5_1_2:
  source: {document: sp63, clause: 5.1.2}
  title: Forces are found with allowance for cracks and inelastic strain, or elastically
  part_of: normal_sections
sp63_5_1_5:
  source: {document: sp63, clause: 5.1.5}
  title: Members are designed for moments, axial forces, shear, torsion and local loads
  asks_nothing: a list of the checks of section 8
sp63_5_1_7:
  source: {document: sp63, clause: 5.1.7}
  title: The materials, their bond and the way of making are allowed for
  asks_nothing: a principle
sp63_5_1_8:
  source: {document: sp63, clause: 5.1.8}
  title: Prestress and its losses are allowed for
  part_of: losses
sp63_5_1_11:
  source: {document: sp63, clause: 5.1.11}
  title: Plates and shells are designed by small elements under forces in two directions
  part_of: plate_bending
sp63_5_1_12:
  source: {document: sp63, clause: 5.1.12}
  title: A plate or shell may be designed as a whole by limit equilibrium
  asks_nothing: a permission that is not used
sp63_5_1_13:
  source: {document: sp63, clause: 5.1.13}
  title: Massive structures are designed by small solid elements
  out_of_scope: massive structures in triaxial stress
sp63_5_1_14:
  source: {document: sp63, clause: 5.1.14}
  title: Complex structures may be assessed by tests on models
  asks_nothing: a permission that is not used
sp63_5_1_15:
  source: {document: sp63, clause: 5.1.15}
  title: Composite, fibre and polymer-reinforced structures follow their own codes
  out_of_scope: structures that other codes govern
sp63_5_2_2:
  source: {document: sp63, clause: 5.2.2}
  title: A force may not exceed the ultimate force of its section
  part_of: normal_sections
sp63_5_2_3:
  source: {document: sp63, clause: 5.2.3}
  title: Plain concrete is designed with or without its tensile zone
  part_of: plain_sections
sp63_5_2_4:
  source: {document: sp63, clause: 5.2.4}
  title: Plain concrete in compression, without its tensile zone
  part_of: plain_sections
sp63_5_2_5:
  source: {document: sp63, clause: 5.2.5}
  title: Plain concrete with its tensile zone
  part_of: plain_sections
sp63_5_2_6:
  source: {document: sp63, clause: 5.2.6}
  title: Buckling and accidental eccentricity of plain concrete
  part_of: plain_second_order
sp63_5_2_7:
  source: {document: sp63, clause: 5.2.7}
  title: Assumptions of the method of limit forces
  part_of: normal_sections
sp63_5_2_8:
  source: {document: sp63, clause: 5.2.8}
  title: Assumptions of the deformation model
  part_of: normal_sections
sp63_5_2_9:
  source: {document: sp63, clause: 5.2.9}
  title: Compressed members allow for accidental eccentricity and buckling
  part_of: second_order
sp63_5_2_10:
  source: {document: sp63, clause: 5.2.10}
  title: The three checks of inclined sections
  part_of: shear
sp63_5_2_11:
  source: {document: sp63, clause: 5.2.11}
  title: Shear is carried by the concrete and the stirrups together
  part_of: shear
sp63_5_2_12:
  source: {document: sp63, clause: 5.2.12}
  title: The moment on an inclined section is carried by the bars and stirrups that cross it
  part_of: inclined_moment
sp63_5_2_13:
  source: {document: sp63, clause: 5.2.13}
  title: Strength of the strut between inclined sections
  part_of: shear_strut
sp63_5_2_14:
  source: {document: sp63, clause: 5.2.14}
  title: Torsion is carried by the bars and stirrups at each face, and by the struts
  part_of: torsion
sp63_5_2_15:
  source: {document: sp63, clause: 5.2.15}
  title: Bearing strength allows for confinement by concrete and meshes
  part_of: bearing
sp63_5_2_16:
  source: {document: sp63, clause: 5.2.16}
  title: Punching is resisted by the concrete and the links together
  part_of: punching
sp63_5_3_1:
  source: {document: sp63, clause: 5.3.1}
  title: Cracking is found by limit forces or by the deformation model
  part_of: crack_width
sp63_5_3_2:
  source: {document: sp63, clause: 5.3.2}
  title: Cracks form when a force exceeds the cracking force
  part_of: crack_width
sp63_5_3_3:
  source: {document: sp63, clause: 5.3.3}
  title: Assumptions for the force at which normal cracks form
  part_of: crack_width
sp63_5_3_4:
  source: {document: sp63, clause: 5.3.4}
  title: Formation of normal cracks by the deformation model
  part_of: crack_width
sp63_5_3_5:
  source: {document: sp63, clause: 5.3.5}
  title: Assumptions for the force at which inclined cracks form
  asks_nothing: "8.2.7 asks only for normal cracks, and the code gives no formula for these"
sp63_5_4_1:
  source: {document: sp63, clause: 5.4.1}
  title: Widths are checked wherever cracks form
  part_of: crack_width
sp63_5_4_2:
  source: {document: sp63, clause: 5.4.2}
  title: A crack may not be wider than its limit
  part_of: crack_width
sp63_5_4_3:
  source: {document: sp63, clause: 5.4.3}
  title: A width is the bars' mean strain times the spacing of the cracks
  part_of: crack_width
sp63_5_4_4:
  source: {document: sp63, clause: 5.4.4}
  title: What the limit of width depends on
  part_of: crack_width
sp63_5_5_1:
  source: {document: sp63, clause: 5.5.1}
  title: A deflection may not exceed its limit
  part_of: deflection
sp63_5_5_2:
  source: {document: sp63, clause: 5.5.2}
  title: Deflections follow from structural mechanics
  part_of: deflection
sp63_5_5_3:
  source: {document: sp63, clause: 5.5.3}
  title: Deflection from curvature or stiffness, with or without cracks
  part_of: deflection
sp63_5_5_4:
  source: {document: sp63, clause: 5.5.4}
  title: Deflections allow for the duration of the load and for cracks
  part_of: deflection
