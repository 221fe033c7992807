# SP 63, section 8: reinforced concrete without prestress.

sp63_8_1_4:
  source: {document: sp63, clause: 8.1.4}
  title: Assumptions for ultimate forces
  part_of: normal_sections
sp63_8_1_5:
  source: {document: sp63, clause: 8.1.5}
  title: The compressed zone is compared with its limiting depth
  part_of: normal_sections
sp63_8_1_6:
  source: {document: sp63, clause: 8.1.6}
  title: Limiting depth of the compressed zone
  part_of: normal_sections
sp63_8_1_8:
  source: {document: sp63, clause: 8.1.8}
  title: A moment may not exceed the ultimate moment
  part_of: normal_sections
sp63_8_1_9:
  source: {document: sp63, clause: 8.1.9}
  title: Ultimate moment of a rectangle
  part_of: normal_sections
sp63_8_1_10:
  source: {document: sp63, clause: 8.1.10}
  title: Ultimate moment with a flange in compression
  part_of: normal_sections
sp63_8_1_12:
  source: {document: sp63, clause: 8.1.12}
  title: Over-reinforced sections
  part_of: normal_sections
sp63_8_1_13:
  source: {document: sp63, clause: 8.1.13}
  title: Ultimate moment with symmetric bars
  part_of: normal_sections
sp63_8_1_14:
  source: {document: sp63, clause: 8.1.14}
  title: A rectangle in eccentric compression
  part_of: normal_sections
sp63_8_1_15:
  source: {document: sp63, clause: 8.1.15}
  title: Magnifier of the eccentricity, and the critical force
  part_of: second_order
sp63_8_1_16:
  source: {document: sp63, clause: 8.1.16}
  title: Nearly axial compression by a buckling factor
  part_of: normal_sections
sp63_8_1_17:
  source: {document: sp63, clause: 8.1.17}
  title: Effective length
  part_of: second_order
sp63_8_1_18:
  source: {document: sp63, clause: 8.1.18}
  title: Axial tension
  part_of: normal_sections
sp63_8_1_19:
  source: {document: sp63, clause: 8.1.19}
  title: A rectangle in eccentric tension
  part_of: normal_sections
sp63_8_1_20:
  source: {document: sp63, clause: 8.1.20}
  title: Assumptions of the deformation model
  part_of: normal_sections
sp63_8_1_21:
  source: {document: sp63, clause: 8.1.21}
  title: Stresses are summed over small parts of the section
  part_of: normal_sections
sp63_8_1_22:
  source: {document: sp63, clause: 8.1.22}
  title: Signs and axes of the deformation model
  asks_nothing: a convention of signs
sp63_8_1_23:
  source: {document: sp63, clause: 8.1.23}
  title: Equations of equilibrium, strain and stress
  part_of: normal_sections
sp63_8_1_24:
  source: {document: sp63, clause: 8.1.24}
  title: Strains may not exceed the ultimate strains
  part_of: normal_sections
sp63_8_1_25:
  source: {document: sp63, clause: 8.1.25}
  title: Stiffness equations for an axial force with two moments
  part_of: normal_sections
sp63_8_1_26:
  source: {document: sp63, clause: 8.1.26}
  title: The equations for biaxial bending
  part_of: normal_sections
sp63_8_1_27:
  source: {document: sp63, clause: 8.1.27}
  title: The equations for compression in a plane of symmetry
  part_of: normal_sections
sp63_8_1_28:
  source: {document: sp63, clause: 8.1.28}
  title: The equations for bending in a plane of symmetry
  part_of: normal_sections
sp63_8_1_29:
  source: {document: sp63, clause: 8.1.29}
  title: Plain concrete by the deformation model
  part_of: plain_sections
sp63_8_1_30:
  source: {document: sp63, clause: 8.1.30}
  title: Ultimate strains of concrete and bars
  part_of: normal_sections
sp63_8_1_31:
  source: {document: sp63, clause: 8.1.31}
  title: The model of inclined sections
  part_of: shear
sp63_8_1_37:
  source: {document: sp63, clause: 8.1.37}
  title: The strut between spatial sections
  part_of: torsion
sp63_8_1_38:
  source: {document: sp63, clause: 8.1.38}
  title: Strength of a spatial section
  part_of: torsion
sp63_8_1_39:
  source: {document: sp63, clause: 8.1.39}
  title: The strut under torsion with bending
  part_of: torsion
sp63_8_1_40:
  source: {document: sp63, clause: 8.1.40}
  title: A spatial section under torsion with bending
  part_of: torsion
sp63_8_1_41:
  source: {document: sp63, clause: 8.1.41}
  title: The strut under torsion with shear
  part_of: torsion
sp63_8_1_42:
  source: {document: sp63, clause: 8.1.42}
  title: A spatial section under torsion with shear
  part_of: torsion
sp63_8_1_44:
  source: {document: sp63, clause: 8.1.44}
  title: Bearing without meshes
  part_of: bearing
sp63_8_1_45:
  source: {document: sp63, clause: 8.1.45}
  title: Bearing with meshes
  part_of: bearing
sp63_8_1_47:
  source: {document: sp63, clause: 8.1.47}
  title: Punching by a force, without links
  part_of: punching
sp63_8_1_48:
  source: {document: sp63, clause: 8.1.48}
  title: Punching by a force, with links
  part_of: punching
sp63_8_1_49:
  source: {document: sp63, clause: 8.1.49}
  title: Punching by a force and moments, without links
  part_of: punching
sp63_8_1_50:
  source: {document: sp63, clause: 8.1.50}
  title: Punching by a force and moments, with links
  part_of: punching
sp63_8_1_51:
  source: {document: sp63, clause: 8.1.51}
  title: Section modulus of the contour
  part_of: punching
sp63_8_1_52:
  source: {document: sp63, clause: 8.1.52}
  title: Section modulus of the links
  part_of: punching
sp63_8_1_53:
  source: {document: sp63, clause: 8.1.53}
  title: Slabs are designed as plane elements, and for punching at columns
  part_of: plate_bending
sp63_8_1_56:
  source: {document: sp63, clause: 8.1.56}
  title: Walls are designed as plane elements under all their forces
  part_of: in_plane_forces
sp63_8_1_58:
  source: {document: sp63, clause: 8.1.58}
  title: Shear across a wall allows for its axial forces
  part_of: plate_shear
sp63_8_1_59:
  source: {document: sp63, clause: 8.1.59}
  title: Cracks in slabs are found from bending moments, without twist
  part_of: crack_width
sp63_8_2_1:
  source: {document: sp63, clause: 8.2.1}
  title: The checks of serviceability
  asks_nothing: a list of the checks that follow
sp63_8_2_2:
  source: {document: sp63, clause: 8.2.2}
  title: When the formation of cracks is checked
  part_of: crack_width
sp63_8_2_3:
  source: {document: sp63, clause: 8.2.3}
  title: Load factors for cracks and deflection
  part_of: crack_width
sp63_8_2_4:
  source: {document: sp63, clause: 8.2.4}
  title: Condition for the formation of cracks
  part_of: crack_width
sp63_8_2_5:
  source: {document: sp63, clause: 8.2.5}
  title: The loads for short-term and long-term widths
  part_of: crack_width
sp63_8_2_7:
  source: {document: sp63, clause: 8.2.7}
  title: Short-term and long-term widths from their parts
  part_of: crack_width
sp63_8_2_8:
  source: {document: sp63, clause: 8.2.8}
  title: Methods for the cracking moment
  part_of: crack_width
sp63_8_2_9:
  source: {document: sp63, clause: 8.2.9}
  title: An elastic cracking moment, and the inelastic one if a check then fails
  part_of: crack_width
sp63_8_2_10:
  source: {document: sp63, clause: 8.2.10}
  title: Assumptions for the inelastic cracking moment
  part_of: crack_width
sp63_8_2_11:
  source: {document: sp63, clause: 8.2.11}
  title: Cracking moment
  part_of: crack_width
sp63_8_2_12:
  source: {document: sp63, clause: 8.2.12}
  title: Modulus and kern of the transformed section
  part_of: crack_width
sp63_8_2_13:
  source: {document: sp63, clause: 8.2.13}
  title: Cracking force in axial tension
  part_of: crack_width
sp63_8_2_14:
  source: {document: sp63, clause: 8.2.14}
  title: Cracking moment by the deformation model
  part_of: crack_width
sp63_8_2_15:
  source: {document: sp63, clause: 8.2.15}
  title: Width of a normal crack
  part_of: crack_width
sp63_8_2_17:
  source: {document: sp63, clause: 8.2.17}
  title: Spacing of cracks
  part_of: crack_width
sp63_8_2_18:
  source: {document: sp63, clause: 8.2.18}
  title: Factor for the concrete in tension between cracks
  part_of: crack_width
sp63_8_2_19:
  source: {document: sp63, clause: 8.2.19}
  title: The loads for deflection
  part_of: deflection
sp63_8_2_20:
  source: {document: sp63, clause: 8.2.20}
  title: Limits of deflection come from SP 20
  part_of: deflection
sp63_8_2_22:
  source: {document: sp63, clause: 8.2.22}
  title: Deflection of an uncracked member
  part_of: deflection
sp63_8_2_23:
  source: {document: sp63, clause: 8.2.23}
  title: Curvature of cracked and uncracked lengths
  part_of: deflection
sp63_8_2_24:
  source: {document: sp63, clause: 8.2.24}
  title: Total curvature from its parts
  part_of: deflection
sp63_8_2_25:
  source: {document: sp63, clause: 8.2.25}
  title: Curvature from the stiffness
  part_of: deflection
sp63_8_2_26:
  source: {document: sp63, clause: 8.2.26}
  title: Stiffness without cracks
  part_of: deflection
sp63_8_2_27:
  source: {document: sp63, clause: 8.2.27}
  title: Stiffness with cracks
  part_of: deflection
sp63_8_2_28:
  source: {document: sp63, clause: 8.2.28}
  title: Neutral axis of a cracked section
  part_of: deflection
sp63_8_2_29:
  source: {document: sp63, clause: 8.2.29}
  title: Stiffness from the lever arm
  part_of: deflection
sp63_8_2_30:
  source: {document: sp63, clause: 8.2.30}
  title: Modular ratios of a cracked section
  part_of: deflection
sp63_8_2_31:
  source: {document: sp63, clause: 8.2.31}
  title: Deflection directly from stiffnesses
  part_of: deflection
sp63_8_2_32:
  source: {document: sp63, clause: 8.2.32}
  title: Curvature by the deformation model
  part_of: deflection
