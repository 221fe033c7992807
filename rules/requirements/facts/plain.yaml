# A section or a column with no bars.
plain_member: it is checked as plain concrete
bent: it bends with no axial force
hangs_on_tension: it is bent, or the force lies outside its section
failure_harmless: the job's key
cracks_allowed: they may form in it
stretched_face: a face is in tension where strength does not count the concrete in tension
