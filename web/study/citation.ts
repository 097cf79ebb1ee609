import { version } from "../../package.json";

export const paperUrl = "https://arxiv.org/abs/1007.0637";

export const bibtex = `@misc{gelain2010local,
  author = {Gelain, M. and Pini, M. S. and Rossi, F. and Venable, K. B. and Walsh, T.},
  title = {Local search for stable marriage problems with ties and incomplete lists},
  year = {2010},
  eprint = {1007.0637},
  archivePrefix = {arXiv}
}

@misc{smtilab,
  author = {{The SMTI Lab contributors}},
  title = {{SMTI Lab}: stable matching with ties and incomplete lists},
  year = {2026},
  note = {Software, version ${version}}
}`;
