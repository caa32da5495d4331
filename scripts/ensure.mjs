import { build, buildIfNeeded, hasBuild, hasBuildTools, install, installIfNeeded } from './steps.mjs';

const GOALS = {
  installed: installIfNeeded,
  built() {
    installIfNeeded();
    buildIfNeeded();
  },
  rebuilt() {
    installIfNeeded();
    build();
  },
  /** npm's `prepare`: after `npm ci`, before `npm pack`, and when installing from git. */
  prepared() {
    if (process.env.SEOLGYE_SKIP_BUILD) return;
    // `npx seolgye` runs this hook each time, maybe beside a server that is using the build.
    if (process.env.npm_command === 'exec' && hasBuild()) return;
    if (!hasBuildTools()) {
      // npm passes --global on to its own preparation of the clone, which then tramples the outer install.
      if (process.env.npm_config_global === 'true' && process.env._PACOTE_NO_PREPARE_) {
        console.error(
          'npm cannot build a git URL with --global. Drop the flag, or run `npm pack URL` and install the archive.',
        );
        process.exit(1);
      }
      if (process.env.NODE_ENV === 'production')
        return console.error('Not building: the development dependencies were omitted.');
      install();
    }
    buildIfNeeded();
  },
};

GOALS[process.argv[2]]();
