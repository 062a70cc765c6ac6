"""Line and strip loads by the theory of elasticity, added to the soil's pressure on a rigid wall."""
