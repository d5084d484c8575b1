# Save as .github/workflows/disclosure.yml, and choose "GitHub Actions" under Settings > Pages > Source.
name: Disclosure
on:
  push:
    branches: [main]
  schedule:
    - cron: "17 4 * * *"  # 07:17 in Moscow, Saturdays too: some of them are working days
  workflow_dispatch:

permissions:
  contents: read

jobs:
  private:
    runs-on: ubuntu-latest
    steps:
      - name: Refuse to run in a repository that others can read
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          if [ "$(gh api "repos/$GITHUB_REPOSITORY" --jq .visibility)" != private ]; then
            echo "::error::The log and this job's output hold undisclosed facts. Make the repository private."
            exit 1
          fi

  # Apart from `deploy`, so that one overdue duty never keeps another notice off the site.
  check:
    needs: private
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: pip install .
      - run: raskrytie check --strict --due-within 1

  deploy:
    needs: private
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: pip install .
      - run: raskrytie build
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - id: pages
        uses: actions/deploy-pages@v4
