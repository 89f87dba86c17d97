# Tall designs on little ground: swarm evolve slender.yaml --objective-command "sh footprint.sh"
seed: 1
generations: 10
population: 12
search: elitist
genome: filling
target: { box: [12, 24, 12] }
command_terms: [tall, footprint]
objectives: { tall: 1 }
require: { footprint: { max: 60 } }
