# Another datum and other seeds, laid over config/quick.yaml.
datum: (v - 1)**2/2 + 2*sin(pi*x/x_max)
viscosity: {prepared: v**2/2 + 6*sin(pi*x/x_max)}
lemmas: {seed: 7, outputs: {seed: 3}}
action: {seed: 11}
paths: {prepared: v**2/2 + cos(pi*x/x_max)}
kinetic: {smooth: v**2/2 + 0.3*sin(pi*x/x_max)}
plane: {random: {seed: 5}, outputs: {seed: 2}}
