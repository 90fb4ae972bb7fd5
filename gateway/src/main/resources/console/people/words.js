// What accounts, grants and their changes are called.
import { dotted, t } from "../core/language.js";
import { addArgumentKinds } from "../core/messages.js";
import { changeName, from, roleName, statusName } from "../core/words.js";

statusName.add({
  invited: ["待接受邀请", "Invited"],
  active: ["正常", "Active"],
  deactivated: ["已停用", "Deactivated"],
  expired: ["已过期", "Expired"],
  revoked: ["已吊销", "Revoked"],
});

changeName.add({
  "access.granted": ["授权", "Role given"],
  "access.withdrawn": ["撤销授权", "Role withdrawn"],
  "group.joined": ["加入集团", "Joined a group"],
  "group.left": ["退出集团", "Left a group"],
  "profile.changed": ["修改联系信息", "Contacts changed"],
});

addArgumentKinds({ "grant-not-givable grant-needs-one-place key-exceeds-owner": { 0: "choice" } });

export const accessChangeName = from({
  invited: ["添加人员", "Added"],
  accepted: ["接受邀请", "Accepted an invitation"],
  granted: ["授权", "Role given"],
  withdrawn: ["撤销授权", "Role withdrawn"],
  renamed: ["更正姓名，原为", "Renamed from"],
  reset: ["重置密码", "Password reset"],
  "password-changed": ["修改密码", "Password changed"],
  "session-ended": ["结束会话", "Session ended"],
  deactivated: ["停用", "Deactivated"],
  reactivated: ["重新启用", "Reactivated"],
  "key-made": ["创建密钥", "Key made"],
  "key-revoked": ["吊销密钥", "Key revoked"],
});

export const organisationChangeName = from({
  added: ["添加，名称为", "Added as"],
  renamed: ["更正名称，原为", "Renamed from"],
  "plant-joined": ["企业加入", "A plant joined:"],
  "plant-left": ["企业退出", "A plant left:"],
});

export const registerField = from({
  name: ["企业名称", "Name"],
  region: ["行政区划代码", "Region"],
  industry: ["行业", "Industry"],
  "registry-account": ["注册登记账号", "Registry account"],
  contact: ["联系人", "Contact"],
  phone: ["联系电话", "Phone"],
  email: ["电子邮箱", "Email"],
  method: ["核算方法", "Method"],
  due: ["截止日期", "Due"],
  verifier: ["核查机构", "Verifier"],
  "manager-invited": ["邀请负责人", "Invite as manager"],
  "manager-granted": ["已有账号设为负责人", "Make this account manager"],
});

export const organisationKind = from({ firm: ["核查机构", "Verification firm"], group: ["集团", "Group"] });

export function placeOfGrant(/** @type {Api<"HeldGrant">} */ grant) {
  const region = grant.region && t(`地区 ${grant.region}`, `Region ${grant.region}`);
  return grant.organisationName ?? grant.entityName ?? grant.entity ?? region ?? "";
}

export const grantName = (/** @type {Api<"HeldGrant">} */ grant) => dotted(roleName(grant.role), placeOfGrant(grant));
