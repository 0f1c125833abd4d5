import { asText } from '../../targets/shared/fields';
import { settingAt } from '../fix';
import type { Rule } from '../rule';
import { isSkillFile } from '../skill-files';

const LONGEST = 64;

/** The reference validator admits any lowercase letter, and so does this. */
function faultOf(name: string): string | undefined {
  if (name.length > LONGEST) return `has ${name.length} characters, and a skill's name may have ${LONGEST}`;
  if (/[^\p{Ll}\p{Lo}\d-]/u.test(name)) return 'has more than lowercase letters, digits and hyphens';
  return /^-|--|-$/.test(name) ? 'has a hyphen first, last or doubled' : undefined;
}

export const skillName: Rule = {
  code: 'skill-name',
  about: "A skill's `name` is not its folder's name, or is not up to 64 lowercase letters, digits and single hyphens.",
  consequence: 'Tools disagree on what the skill is called, and those that keep to the specification skip it.',
  fixes: 'Names the skill after its folder.',
  severity: 'warning',
  strict: 'error',
  check(item) {
    if (item.kind !== 'skills' || item.name === undefined || item.name === item.id) return [];
    return [
      {
        at: ['name'],
        message: `Every tool gets this skill as "${item.id}", after its folder, and not as "${item.name}".`,
        fix: { label: `Name it "${item.id}"`, edits: settingAt(item, ['name'], item.id), isGuess: true },
      },
    ];
  },
  checkFile(file) {
    const { head } = file.doc;
    const name = isSkillFile(file) ? asText(head.name) : undefined;
    if (name === undefined) return [];
    const { stem } = file.context;
    const fault = faultOf(name) ?? (name === stem ? undefined : `is not the name of its folder, "${stem}"`);
    if (fault === undefined) return [];
    const message = `"${name}" ${fault}. A tool that keeps to the Agent Skills specification skips the skill.`;
    const fix = { label: `Name it "${stem}"`, head: { ...head, name: stem }, isGuess: true };
    return [{ at: ['name'], message, fix: faultOf(stem) ? undefined : fix }];
  },
};
