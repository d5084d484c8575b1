"""The public site. Its modules see the public picture and nothing else."""
