// One suite, so that the properties share the lives that they play and the engine's cached factors.
import './conservation';
import './arrears';
import './figures';
import './hindsight';
import './movements';
