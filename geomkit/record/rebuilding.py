from geomkit.record.replay import replay_in_place as replay_in_place  # MOVED
