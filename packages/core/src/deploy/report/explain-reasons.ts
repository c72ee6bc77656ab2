// The page and the command line give reasons in the same words. The words are kept with the page,
// because the page can import no code from the core.
export { explainDependency, explainFile } from '@package-splitter/report-ui/explain-reasons';
