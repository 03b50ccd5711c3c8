/** The `satlens` section. package.json describes each setting, and a test holds these defaults to it. */
export const defaultSettings = {
  solver: 'cadical',
  solverCommand: '',
  timeLimit: 60,
  verify: false,
  analysis: {
    run: 'onType',
    timeLimit: 2,
    core: true,
    count: true,
    forced: true,
    constant: true,
    redundant: true,
    best: true,
  },
};

export type Settings = typeof defaultSettings;
