export { FolderInUseError, LakeError } from './errors.ts';
export { startLake, type Lake, type LakeOptions } from './lake.ts';
export { limits, sanityLimits } from './limits.ts';
