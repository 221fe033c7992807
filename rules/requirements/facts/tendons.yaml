# A pretensioned member.
ordinary_bars: it has longitudinal bars beside its tendons
tied: some of its stirrups are not of wire, and so need not be welded
end_cover: the cover at its ends was judged
end_plates: steel bearing plates lift that cover
end_zone: the job gives the meshes or links at its ends
