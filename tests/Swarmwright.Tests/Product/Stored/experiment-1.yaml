format: 1
seed: 5
generations: 2
population: 4
steps: 30
search: genetic
genome: architecture
architecture: { types: 2, rules: 4 }
objectives: { r_p: 1, r_c: 0.5, g_n: 0.25 }
