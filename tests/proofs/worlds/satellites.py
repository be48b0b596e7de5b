WORLDS = {}
