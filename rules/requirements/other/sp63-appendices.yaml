# SP 63, appendices. The first, of symbols, has no numbered clauses.

sp63_b_1:
  source: {document: sp63, clause: Б.1}
  title: Anchors welded square to an embedded plate
  out_of_scope: embedded plates
sp63_b_2:
  source: {document: sp63, clause: Б.2}
  title: Inclined anchors lapped on an embedded plate
  out_of_scope: embedded plates
sp63_b_3:
  source: {document: sp63, clause: Б.3}
  title: Make-up and welds of an embedded plate
  out_of_scope: embedded plates
sp63_b_4:
  source: {document: sp63, clause: Б.4}
  title: Break-out of the concrete round anchors
  out_of_scope: embedded plates
sp63_v_1:
  source: {document: sp63, clause: В.1}
  title: What the analysis of a building covers
  out_of_scope: the analysis of a whole building
sp63_v_2:
  source: {document: sp63, clause: В.2}
  title: Stages of erection and service
  part_of: construction
sp63_v_3:
  source: {document: sp63, clause: В.3}
  title: The building is analysed in space, with its foundation and the soil
  out_of_scope: the analysis of a whole building
sp63_v_4:
  source: {document: sp63, clause: В.4}
  title: Flexibility of the joints between precast members
  part_of: precast_joints
sp63_v_5:
  source: {document: sp63, clause: В.5}
  title: Linear and nonlinear stiffnesses in the analysis
  out_of_scope: the analysis of a whole building
sp63_v_6:
  source: {document: sp63, clause: В.6}
  title: The forces that the analysis must give
  out_of_scope: the analysis of a whole building
sp63_v_7:
  source: {document: sp63, clause: В.7}
  title: Displacements and accelerations of the building
  out_of_scope: the analysis of a whole building
sp63_v_8:
  source: {document: sp63, clause: В.8}
  title: Buckling, overturning and sliding of the building
  out_of_scope: the analysis of a whole building
sp63_v_9:
  source: {document: sp63, clause: В.9}
  title: Loads, stiffnesses and margins for the building's stability
  out_of_scope: the analysis of a whole building
sp63_v_10:
  source: {document: sp63, clause: В.10}
  title: Resistance to progressive collapse
  part_of: accidental_combinations
sp63_v_11:
  source: {document: sp63, clause: В.11}
  title: Loads and strengths for progressive collapse
  part_of: accidental_combinations
sp63_v_12:
  source: {document: sp63, clause: В.12}
  title: Capacity and settlement of the ground
  out_of_scope: foundations and the ground
sp63_v_13:
  source: {document: sp63, clause: В.13}
  title: Systems are analysed by structural mechanics
  asks_nothing: a principle
sp63_v_14:
  source: {document: sp63, clause: В.14}
  title: Floors may be assessed by limit equilibrium
  asks_nothing: a permission that is not used
sp63_v_15:
  source: {document: sp63, clause: В.15}
  title: The finite element model is a redundant system in space
  out_of_scope: the analysis of a whole building
sp63_v_16:
  source: {document: sp63, clause: В.16}
  title: Kinds of finite element for a building
  out_of_scope: the analysis of a whole building
sp63_v_17:
  source: {document: sp63, clause: В.17}
  title: Joining bar, shell and solid elements
  out_of_scope: the analysis of a whole building
sp63_v_18:
  source: {document: sp63, clause: В.18}
  title: Models of the ground
  out_of_scope: foundations and the ground
sp63_v_19:
  source: {document: sp63, clause: В.19}
  title: A modulus of subgrade reaction for the first analysis
  out_of_scope: foundations and the ground
sp63_v_20:
  source: {document: sp63, clause: В.20}
  title: Models of piles
  out_of_scope: foundations and the ground
sp63_v_21:
  source: {document: sp63, clause: В.21}
  title: The mesh must be fine enough for the forces
  part_of: plate_bending
sp63_v_22:
  source: {document: sp63, clause: В.22}
  title: Linear stiffnesses while the bars are not known
  part_of: plate_bending
sp63_v_23:
  source: {document: sp63, clause: В.23}
  title: A slab's deflection is found again with its bars in both directions
  part_of: deflection
sp63_v_24:
  source: {document: sp63, clause: В.24}
  title: A second analysis with nonlinear stiffnesses
  asks_nothing: a recommendation
sp63_v_25:
  source: {document: sp63, clause: В.25}
  title: Certified programs, and two independent analyses for class KS-3
  out_of_scope: a demand on the software and the organisation of the design, not on a member
sp63_v_26:
  source: {document: sp63, clause: В.26}
  title: Yield-line analysis of floors
  asks_nothing: the method of a permission that is not used
sp63_v_27:
  source: {document: sp63, clause: В.27}
  title: Scientific supervision for class KS-3
  out_of_scope: a demand on the organisation of the design, not on a member
sp63_g_1:
  source: {document: sp63, clause: Г.1}
  title: General form of the curved diagram of concrete
  asks_nothing: an alternative to the bilinear and trilinear diagrams
sp63_g_2:
  source: {document: sp63, clause: Г.2}
  title: Parameters of the curved diagram
  asks_nothing: an alternative to the bilinear and trilinear diagrams
sp63_d_1:
  source: {document: sp63, clause: Д.1}
  title: Strength of an annular column (shown beside the deformation model)
  part_of: normal_sections
sp63_d_2:
  source: {document: sp63, clause: Д.2}
  title: Strength of a round column (shown beside the deformation model)
  part_of: normal_sections
sp63_e_1:
  source: {document: sp63, clause: Е.1}
  title: Size of shear keys
  out_of_scope: shear keys
sp63_i_1:
  source: {document: sp63, clause: И.1}
  title: Confined columns by the deformation model
  out_of_scope: columns confined by meshes
sp63_i_2:
  source: {document: sp63, clause: И.2}
  title: Stiffnesses of a confined section
  out_of_scope: columns confined by meshes
sp63_i_3:
  source: {document: sp63, clause: И.3}
  title: Bilinear and trilinear diagrams of confined concrete
  out_of_scope: columns confined by meshes
sp63_i_4:
  source: {document: sp63, clause: И.4}
  title: Curved diagram of confined concrete
  out_of_scope: columns confined by meshes
sp63_k_1_1:
  source: {document: sp63, clause: К.1.1}
  title: The bars that may be coupled
  out_of_scope: mechanical couplers
sp63_k_1_2:
  source: {document: sp63, clause: К.1.2}
  title: Kinds of coupler
  out_of_scope: mechanical couplers
sp63_k_2_1:
  source: {document: sp63, clause: К.2.1}
  title: Strength and slip of a coupled joint
  out_of_scope: mechanical couplers
sp63_k_3_1:
  source: {document: sp63, clause: К.3.1}
  title: Design of members with coupled bars
  out_of_scope: mechanical couplers
sp63_k_4_1:
  source: {document: sp63, clause: К.4.1}
  title: Steel for couplers
  out_of_scope: mechanical couplers
sp63_k_4_2:
  source: {document: sp63, clause: К.4.2}
  title: Size of couplers
  out_of_scope: mechanical couplers
sp63_k_4_3:
  source: {document: sp63, clause: К.4.3}
  title: Threads
  out_of_scope: mechanical couplers
sp63_k_4_4:
  source: {document: sp63, clause: К.4.4}
  title: Swaged couplers are calculated
  out_of_scope: mechanical couplers
sp63_k_4_5:
  source: {document: sp63, clause: К.4.5}
  title: Size of members with couplers
  out_of_scope: mechanical couplers
sp63_k_4_6:
  source: {document: sp63, clause: К.4.6}
  title: Detailing of members with couplers
  out_of_scope: mechanical couplers
sp63_k_4_7:
  source: {document: sp63, clause: К.4.7}
  title: Cover to a coupler
  out_of_scope: mechanical couplers
sp63_k_4_8:
  source: {document: sp63, clause: К.4.8}
  title: Position and staggering of couplers
  out_of_scope: mechanical couplers
sp63_k_4_9:
  source: {document: sp63, clause: К.4.9}
  title: Clear distance between couplers
  out_of_scope: mechanical couplers
sp63_k_4_10:
  source: {document: sp63, clause: К.4.10}
  title: Stirrups at couplers
  out_of_scope: mechanical couplers
sp63_k_5_1:
  source: {document: sp63, clause: К.5.1}
  title: Quality control of couplers
  out_of_scope: mechanical couplers
sp63_k_5_2:
  source: {document: sp63, clause: К.5.2}
  title: Kinds of inspection
  out_of_scope: mechanical couplers
sp63_k_5_3:
  source: {document: sp63, clause: К.5.3}
  title: Marking
  out_of_scope: mechanical couplers
sp63_k_5_4:
  source: {document: sp63, clause: К.5.4}
  title: Control of tightening
  out_of_scope: mechanical couplers
sp63_k_5_5:
  source: {document: sp63, clause: К.5.5}
  title: Elongation of a swaged sleeve
  out_of_scope: mechanical couplers
sp63_k_5_6:
  source: {document: sp63, clause: К.5.6}
  title: Protection of threads
  out_of_scope: mechanical couplers
sp63_k_5_7:
  source: {document: sp63, clause: К.5.7}
  title: Qualification of the workers
  out_of_scope: mechanical couplers
sp63_l_1:
  source: {document: sp63, clause: Л.1}
  title: The bars that may be swaged
  out_of_scope: mechanical couplers
sp63_l_2:
  source: {document: sp63, clause: Л.2}
  title: Tubes for sleeves
  out_of_scope: mechanical couplers
sp63_l_3:
  source: {document: sp63, clause: Л.3}
  title: A swaged joint must have the required strength and mode of failure
  out_of_scope: mechanical couplers
sp63_l_3_1:
  source: {document: sp63, clause: Л.3.1}
  title: Area of a sleeve
  out_of_scope: mechanical couplers
sp63_l_3_2:
  source: {document: sp63, clause: Л.3.2}
  title: Tested strengths of the sleeve's steel
  out_of_scope: mechanical couplers
sp63_l_3_3:
  source: {document: sp63, clause: Л.3.3}
  title: Length of a sleeve
  out_of_scope: mechanical couplers
sp63_l_3_4:
  source: {document: sp63, clause: Л.3.4}
  title: Length when swaged without gaps
  out_of_scope: mechanical couplers
sp63_l_3_5:
  source: {document: sp63, clause: Л.3.5}
  title: Length when swaged with gaps
  out_of_scope: mechanical couplers
sp63_l_3_6:
  source: {document: sp63, clause: Л.3.6}
  title: Bore of a sleeve
  out_of_scope: mechanical couplers
sp63_l_3_7:
  source: {document: sp63, clause: Л.3.7}
  title: Clearance for fatigue
  out_of_scope: mechanical couplers
sp63_l_4:
  source: {document: sp63, clause: Л.4}
  title: Swaging force
  out_of_scope: mechanical couplers
sp63_l_5:
  source: {document: sp63, clause: Л.5}
  title: Tests of trial joints
  out_of_scope: mechanical couplers
sp63_l_6:
  source: {document: sp63, clause: Л.6}
  title: Wall of a sleeve
  out_of_scope: mechanical couplers
sp63_l_7:
  source: {document: sp63, clause: Л.7}
  title: Sizes may be adjusted after tests
  out_of_scope: mechanical couplers
sp63_l_8:
  source: {document: sp63, clause: Л.8}
  title: Sleeves for high-strength bars
  out_of_scope: mechanical couplers
sp63_l_9:
  source: {document: sp63, clause: Л.9}
  title: Table of sleeves
  out_of_scope: mechanical couplers
sp63_m_1:
  source: {document: sp63, clause: М.1}
  title: Unbonded tendons strain evenly along their length
  out_of_scope: post-tensioning
sp63_m_2:
  source: {document: sp63, clause: М.2}
  title: Ultimate moment with unbonded tendons
  out_of_scope: post-tensioning
sp63_m_3:
  source: {document: sp63, clause: М.3}
  title: Flanged sections with unbonded tendons
  out_of_scope: post-tensioning
sp63_m_4:
  source: {document: sp63, clause: М.4}
  title: Unbonded prestress as an external force
  out_of_scope: post-tensioning
sp63_m_5:
  source: {document: sp63, clause: М.5}
  title: Strength at transfer with unbonded tendons
  out_of_scope: post-tensioning
